$styel: enum
x: 1
