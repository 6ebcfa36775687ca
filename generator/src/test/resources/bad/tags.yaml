port: !!int eighty
list: !!str [a]
secret: !vault abc
other: !vault def
