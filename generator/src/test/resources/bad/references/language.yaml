[nb]
