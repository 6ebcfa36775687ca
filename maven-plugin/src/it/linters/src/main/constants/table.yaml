$doc: A table of every type.
$types:
  price: decimal
  wait: duration
  since: date
  at: instant
  home: uri
  id: uuid
  form: pattern
  big: biginteger
  modes: set<string>
  sizes: map<int>
  point: tuple<int,list<int>>
  extra: map<any>
  level: enum
  loose: any
a:
  # What it costs.
  price: 2.50
  wait: 30s
  since: 2024-01-31
  at: 2024-01-31T12:00:00Z
  home: https://example.org
  id: 123e4567-e89b-12d3-a456-426614174000
  form: a+
  big: 1
  modes: [x, y]
  sizes: {s: 1}
  point: [1, [2]]
  extra: {n: 1, none: ~, list: [1, ~]}
  level: low
  loose: [1]
  ratio: 0.75
  tags: [x]
  limits: {users: 1, tags: [a], groups: [[a]]}
  rows: [{n: 1, a: x}, {n: 2, b: [x]}, {n: 3, c: 1}]
b:
  $deprecated: Use a.
  price: 1
  wait: 90m
  modes: []
  sizes: {}
  tags: []
  level: high
  ratio: 0.30000000000000004
