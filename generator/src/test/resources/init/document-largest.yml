v: 1
---
port: 2
host: x
user: y
