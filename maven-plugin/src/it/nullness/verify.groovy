def lines = new File(basedir, 'build.log').readLines()
def findings = lines.findAll { it.contains('[NullAway]') }
assert findings.size() == 1 && findings[0].contains('Caller.java:[13,')
// A platform type would end in an exclamation mark.
def seen = lines.findAll { it.contains('Use.kt') }.collect { (it =~ /actual '(.*)'/)[0][1] }
assert seen.unique() == ['Named?', 'Named', 'String']
