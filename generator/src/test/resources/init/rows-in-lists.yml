a: [{id: x, n: 1}, {id: y, n: 2}]
b: [{id: z, n: 3}]
