$with: [jpa]
$lookup: [code]
$wire: code
$types: {lane: enum}
low: {code: 1, lane: slow}
high: {code: 20, lane: fast, $aliases: [urgent]}
