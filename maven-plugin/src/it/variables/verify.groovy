def log = new File(basedir, 'build.log').text
assert log.contains('app.yaml:2:9: error: ${ASCONST_IT_SK} would be filled from the environment of this build')
assert log.contains('${env.ASCONST_IT_SK}')
def app = new File(basedir, 'target/generated-sources/asconst/com/my_company/App.java').text
assert app.contains('STRIPE = "unset"')
