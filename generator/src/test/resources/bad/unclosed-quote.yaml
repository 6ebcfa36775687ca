title: "Shop
debug: true
