[north, south]
