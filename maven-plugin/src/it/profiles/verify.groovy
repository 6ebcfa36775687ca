def log = new File(basedir, 'build.log').text
assert log.count('1 definition: 1 file written') == 2
assert log.count('1 definition, up to date') == 1
def caller = new File(basedir, 'target/classes/com/acme/Caller.class').getText('ISO-8859-1')
assert caller.contains('prod.example.org|1.10|profiles-1.10|30|s3cr3t|from-env')
assert new File(basedir, 'target/generated-sources/asconst/com/acme/App.java').text =~ /int YEAR = 2\d{3};/
def manifests = new File(basedir, 'target/generated-sources/.asconst-asconst').listFiles().findAll { it.name != 'lock' }
assert manifests.size() == 1 && !manifests[0].text.contains('s3cr3t')
