def log = new File(basedir, 'build.log').text
assert log.count('unknown directive $styel') == 1
assert log.contains('a.yaml:1:1: error: ') && log.contains('did you mean $style?')
assert log.contains('b.yaml:1:4: error: ')
assert log.contains('asconst found 2 errors')
assert !log.contains('\tat ')
assert !new File(basedir, 'target/generated-sources').exists()
