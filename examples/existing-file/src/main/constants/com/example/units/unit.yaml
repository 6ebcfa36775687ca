$from: ../../../../../../vendor/units.yml
$select: data.units
$key: id
$lookup: [symbol]
$types: {quantity: Quantity, factor: decimal, defined: date}
