assert new File(basedir, 'build.log').text.contains('Tests run: 1, Failures: 0')
assert new File(basedir, 'json/src/main/constants/asconst.lock').text.contains('with=jackson')
