a: &a {b: *a}
