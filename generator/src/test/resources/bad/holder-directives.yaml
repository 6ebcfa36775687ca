$lookup: [code]
a: {code: 1, $aliases: [x]}
b: {code: 2, $params: {id: long}}
