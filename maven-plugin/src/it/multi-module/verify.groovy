def members = { module ->
    def loader = new URLClassLoader([new File(basedir, "$module/target/classes/").toURI().toURL()] as URL[], (ClassLoader) null)
    loader.loadClass("${module}.Region").all()*.key()
}
assert members('one') == ['north', 'south']
assert members('two') == ['east']
assert new File(basedir, 'two/target/generated-sources/asconst/two/Region.java').text.contains('sealed interface Region')

def log = new File(basedir, 'build.log').text
assert log.contains('thread count of 2')
assert !(log =~ /(?m)^\[WARNING] dev.asconst/) : 'the goal is thread-safe'
