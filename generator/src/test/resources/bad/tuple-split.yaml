$types: {origin: tuple<int,int>, name: string}
origin: [1, 2]
name: x
