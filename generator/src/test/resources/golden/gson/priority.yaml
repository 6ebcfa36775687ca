$with: [gson]
$lookup: [code]
$wire: code
$types: {lane: enum}
low: {code: 1, lane: slow}
high: {code: 20, lane: fast, $aliases: [urgent]}
1: {code: 3, lane: slow}
