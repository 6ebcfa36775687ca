$types:
  a: durration
  b: map<string,int>
  c: list<int
  d: integer
  key: list<int>
  timeuot: int
a: 1
b: 1
c: 1
d: 1
timeout: 1
