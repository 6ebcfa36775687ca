assert new File(basedir, 'target/generated-sources/asconst/com/my_company').list() as Set == ['A.java', 'B.java'] as Set
def log = new File(basedir, 'build.log').text
assert log.count('1 definition, up to date') == 2
assert log =~ /\[INFO] No definitions in .*constants, which does not exist/
