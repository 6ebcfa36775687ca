# The table has a row for each use of a prefix, and some that are withdrawn.
$from: ../../../../../../vendor/prefixes.csv
$where: {Status: ~}
$fields: [Exponent, Name, Symbol]
$key: Exponent
$nameFrom: Name
$lookup: [Exponent, Symbol]
