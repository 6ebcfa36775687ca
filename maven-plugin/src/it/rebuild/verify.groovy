def log = new File(basedir, 'build.log').text
assert log.count('2 definitions: 0 files written, 2 unchanged') == 2
assert log.count('Nothing to compile') == 1
assert log.count('kept.yaml:1:1: warning: $ignoreCase') == 4
assert log.contains('1 definition: 0 files written, 1 unchanged, 1 removed')
assert new File(basedir, 'target/generated-sources/asconst/com/my_company').list() as List == ['Kept.java']
