meta: {page: 1}
items: [{id: tea, n: 1}, {id: jam, n: 2}]
