def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds.collect { it.contains('A constant in App.java has changed') } == [false, true, false, false, false]
assert builds.count { it.contains('Tests run: 1, Failures: 0') } == 4
