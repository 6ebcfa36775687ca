base: &defaults {a: 1}
prod: *defualts
