def lines = new File(basedir, 'build.log').readLines()
def findings = lines.findAll { it.contains('[NullAway]') }
assert findings.size() == 1 && findings[0].contains('Caller.java:[13,')
// Kotlin calls a safe call needless only if it knows that the value is never null.
def needless = lines.findAll { it.contains('Unnecessary safe call') }
assert needless.collect { (it =~ /Use\.kt:\D*(\d+)/)[0][1] } == ['5', '7']
