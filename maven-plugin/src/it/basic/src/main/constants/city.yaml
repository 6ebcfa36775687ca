[Oslo, Malmö]
