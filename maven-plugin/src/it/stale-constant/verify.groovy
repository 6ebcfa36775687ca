def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds.count { it.count('-- in com.acme.') == 2 } == 4
// A duration is not copied into its callers.
assert builds[2].split('Building app')[1].contains('Nothing to compile')
assert new File(basedir, 'app/target/classes/other/Unpacked.class').exists()
