$types:
  port: int
  ratio: double
  debug: boolean
  timeout: duration
  day: date
  moment: instant
  home: uri
  id: uuid
  word: pattern
  tags: set<string>
  pair: tuple<int,int>
  size: long
  server: record
port: 3000000000
ratio: 0.12345678901234567890
debug: maybe
timeout: 30
day: 2023-02-29
moment: 2024-01-31T12:00:00
home: http://example.org/a b
id: 1-2-3-4-5
word: '(a'
tags: [a, b, a]
pair: [1]
size:
server: [1]
