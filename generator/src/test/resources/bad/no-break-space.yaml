a: 1
name: Shop
b: 2
