server:
    host: a
  port: 1
