def classes = new File(basedir, 'target/classes')
def app = new URLClassLoader(classes.toURI().toURL()).loadClass('com.acme.App')
assert app.SERIES == '4.12.x'
assert app.UNKNOWN == 'keeps ${nobody.sets.this} and $$'
assert app.MODE == 'from-env'
assert app.HIDDEN == 'from-pom'
assert app.MONTH == app.MONTH_IN_POM
assert app.HOST == 'localhost'
assert new File(basedir, 'target/generated-sources/asconst').listFiles()*.name == ['com']
assert new File(basedir, 'target/generated-sources/asconst/com/acme').list() as List == ['App.java']
assert [app.STAGE, app.UNSET] == ['dev-stage', 'none']
