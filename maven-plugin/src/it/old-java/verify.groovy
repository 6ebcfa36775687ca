def log = new File(basedir, 'build.log').text
assert log.count('at its default, which is older. fix: set the property maven.compiler.release to 17') == 1
assert !log.contains('COMPILATION ERROR')
