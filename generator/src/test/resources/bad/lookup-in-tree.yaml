$style: enum
$lookup: [code]
only: {code: 1}
