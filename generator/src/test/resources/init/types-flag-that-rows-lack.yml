tea: {n: 1, m: 1, hot: true}
jam: {n: 2, m: 1, hot: true, legal: false}
fig: {n: 3, m: 1, legal: false}
