$lookup: [code]
open: {code: 1}
shut: {code: 2}
held: {code: 3}
