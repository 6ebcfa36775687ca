$types: {value: decimal}
low: 1.0
high: 2.50
