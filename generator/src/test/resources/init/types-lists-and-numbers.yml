tea: {v: 80}
jam: {v: [x, y]}
