def log = new File(basedir, 'build.log').text
assert log.contains('BugInstance size is 0')
assert new File(basedir, 'target/reports/apidocs/index.html').exists()
assert !(log =~ /\.java:\d+: warning/)
