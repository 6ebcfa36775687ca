def log = new File(basedir, 'build.log').text
assert log.count("fix: set <source> in maven-compiler-plugin's configuration, and likewise <target> in") == 1
assert log.count('BUILD SUCCESS') == 3
assert new File(basedir, 'target/classes/META-INF/versions/17/com/acme/Size.class').exists()
