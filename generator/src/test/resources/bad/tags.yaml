port: !!int eighty
list: !!str [a]
stored: !vault abc
other: !vault def
