def log = new File(basedir, 'build.log').text
['<maven.build.cache.input.1>data<', '<maven.build.cache.input.2>src/main/constants<', '>src/main/constants/.local.yml<',
 '<env>${env}</env>'].each {
    assert log.contains(it)
}
def jar = new URLClassLoader([new File(basedir, 'target/build-cache-1.jar').toURI().toURL()] as URL[])
assert jar.loadClass('com.acme.App').PORT == 443
