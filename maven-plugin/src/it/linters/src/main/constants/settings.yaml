name: shop
server: {ports: [80, 443], debug: false, proxy: ~, object: {string: x}}
banner: "Welcome to the shop.\nWe are open on all working days, from the early morning until late in the night.\nCome in!\n"
jobs: [{id: a, tags: [x]}]
