one: [north, south]
two: [east]
