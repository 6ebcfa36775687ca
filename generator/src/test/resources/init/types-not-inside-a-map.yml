port: 80
host: example.com
parts:
  - groupId: a
    sizes: {1: small, 2: large}
  - group-id: b
