NO: [{from: a, rate: 25}]
SE: [{from: a, rate: 25, low: 6}, {from: c, rate: 20}]
