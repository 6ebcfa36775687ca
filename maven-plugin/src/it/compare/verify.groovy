def folder = new File(basedir, 'target/asconst-compare')
['enum', 'sealed', 'holder'].each { assert new File(folder, "$it/com/my_company/Size.java").isFile() }
assert new File(folder, 'index.html').text =~ /Bytecode<td data-style=enum>[\d,]+ bytes/
assert new File(basedir, 'build.log').text =~ /Size +\d+ lines/
assert !new File(basedir, 'target/java/enum').exists()
