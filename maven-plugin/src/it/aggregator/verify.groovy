def output = new File(basedir, 'services/shop/target/generated-sources')
assert new File(basedir, 'build.log').text.count('1 definition: 1 file written') == 5
assert new File(output, 'asconst/com/acme/Region.java').text.contains('NAME = "South"')
assert new File(output, 'asconst-typescript/com/acme/Region.ts').text.contains('name: "South"')
