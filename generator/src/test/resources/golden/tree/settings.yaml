$types: {server.timeout: duration, headers: map<string>, origin: 'tuple<int,int>'}
debug: false
server:
  host: localhost # Where to listen.
  timeout: 90s
  proxy:
headers: {X-B: 1, X-A: two}
origin: [3, 4]
banner: |
  Welcome to the shop, which has more to say when it starts than fits on one line of Java.
  It has a second line, too.
routes:
  - {path: /, methods: [GET]}
  - {path: /admin}
