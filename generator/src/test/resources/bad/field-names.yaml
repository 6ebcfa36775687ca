$style: enum
a: {name: 1, get-name: 2}
b: {name: 3}
