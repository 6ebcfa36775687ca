def log = new File(basedir, 'build.log').text
assert log.contains('It gives the enum HttpStatus, with 3 members')
assert log.contains('init never overwrites')
assert new File(basedir, 'src/main/constants/http-status.yaml').text.startsWith('$from: ../../../data/codes.csv')
assert new File(basedir, 'target/classes/com/acme/Codes.class').isFile()
assert log.count('Tests run: 2, Failures: 0') == 1
assert new File(basedir, 'target/generated-sources/asconst/com/acme/Settings.java').text.contains('record Settings(')
