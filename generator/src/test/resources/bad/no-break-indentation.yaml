server:
  host: a
