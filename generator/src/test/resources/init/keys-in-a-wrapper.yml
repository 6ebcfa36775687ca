colours: [red, green, blue]
