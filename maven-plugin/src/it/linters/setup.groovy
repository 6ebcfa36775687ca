// Sizes at which the generated code changes its form, or SpotBugs stops looking into an initialiser.
def folder = new File(basedir, 'src/main/constants')
new File(folder, 'large.yaml').text = (0..<110).collect { row ->
    "row-$row: {" + (0..<24).collect { "f$it: [$row]" }.join(', ') + '}'
}.join('\n')
new File(folder, 'numbers.yaml').text = 'many: ' + (0..<6000).toList() + '\nsome: ' + (0..<500).toList()
new File(folder, 'words.yaml').text = (0..<200).collect { "w$it" }.toString()
return true
