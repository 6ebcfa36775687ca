max-age: 1
max_age: 2
