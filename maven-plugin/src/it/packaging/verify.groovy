def measured = new File(basedir, 'target/site/jacoco/jacoco.csv').readLines().drop(1).collect { it.split(',')[2] }
assert measured == ['Caller']
def names = new java.util.zip.ZipFile(new File(basedir, 'target/packaging-1.10-sources.jar')).entries()*.name
assert names.contains('com/acme/Plan.java') && !names.any { it.contains('asconst') }
