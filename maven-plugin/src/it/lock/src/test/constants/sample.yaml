[one]
