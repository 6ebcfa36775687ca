v: 1
a: {title: T, x: {n: 1}, y: {n: 2}}
b: {z: {n: 3}}
