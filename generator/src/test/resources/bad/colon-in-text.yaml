message: Error: try again
