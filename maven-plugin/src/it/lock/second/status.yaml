$lookup: [code]
open: {code: 1}
held: {code: 3}
