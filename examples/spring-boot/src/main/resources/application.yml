shop:
  channel: web-shop
  priority: 1
  state: in-transit
clients:
  # YAML gives off as a boolean, and 1.1 as a number.
  access: [Read-Only, read_only, 'full ', off, admin]
  protocol: 1.1
