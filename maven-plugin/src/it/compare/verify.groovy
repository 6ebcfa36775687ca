def folder = new File(basedir, 'target/asconst-compare')
['enum', 'sealed', 'holder'].each { assert new File(folder, "$it/com/my_company/Size.java").isFile() }
assert new File(folder, 'index.html').text.contains('href="definitions/com/my_company/Size.html"')
assert new File(folder, 'definitions/com/my_company/Size.html').text =~ /Bytecode<td data-style=enum>[\d,]+ bytes/
assert new File(basedir, 'build.log').text =~ /com.my_company.Size +enum +enum +\d+ lines/
assert !new File(basedir, 'target/java/enum').exists()
