// A class that the build did not make, and would not make again.
def unpacked = new File(basedir, 'app/target/classes/other/Unpacked.class')
unpacked.parentFile.mkdirs()
unpacked.text = ''
true
