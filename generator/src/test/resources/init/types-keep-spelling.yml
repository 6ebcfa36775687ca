tea: {version: 1.10, price: 2.50, dial: +49, at: [2.10, ~]}
jam: {version: 1.9, price: 3, dial: +1, at: []}
