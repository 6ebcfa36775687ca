$with: [jspecify]
$lookup: [{field: code, name: forCode, orElse: null}]
low: {code: 1}
high: {code: 2}
