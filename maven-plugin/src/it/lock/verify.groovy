def log = new File(basedir, 'build.log').text
assert log.count('error: Status has lost the member "shut"') == 2
assert log.contains('-Daccept=Status.shut')
assert log.contains('has changed no lock')
assert log.contains('Accepted Status.shut')

// Each execution was locked with its own style, patterns and libraries.
assert new File(basedir, 'asconst.lock').readLines().findAll { it.startsWith('target') }*.minus('target/constants/') == [
    'size.yaml Size type form=text with=jackson/gson',
    'size.yaml Size member large',
    'size.yaml Size member small',
    'status.yaml Status type',
    'status.yaml Status member held lookup:code=3',
    'status.yaml Status member open lookup:code=1',
    'status.yaml Status retired shut key=shut lookup:code=2']
// An execution that takes nothing from the plugin's configuration has none of its patterns either.
assert new File(basedir, 'src/main/constants/asconst.lock').text.contains('region.yml Region member north')
assert !new File(basedir, 'src/test/constants/asconst.lock').exists()
