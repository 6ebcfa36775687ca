$style: enum
$lookup: [code, cdoe, nested]
one: {code: 1, nested: {a: 1}}
two: {code: 1, nested: {a: 2}, $aliases: [one]}
