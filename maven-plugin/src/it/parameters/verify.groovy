def log = new File(basedir, 'build.log').text
assert log.contains('failOnWarning is set, and there is 1 warning')
assert log.contains('unknown style "record"')
assert new File(basedir, 'target/java/p').list() as List == ['Word.java']
def source = new File(basedir, 'target/java/p/Word.java').text
assert source.contains('sealed interface Word') && source.contains('\\u00e9')
assert new File(basedir, 'target/classes/p/Word.class').exists() : 'skipping keeps the source root'
