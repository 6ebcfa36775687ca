def log = new File(basedir, 'build.log').text
assert log.contains('BugInstance size is 0')
assert log.contains('no comment') // So javadoc did look for what is missing.
assert !(log =~ /no @(param|return|throws)/)
