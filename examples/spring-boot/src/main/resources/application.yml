shop:
  channel: web-shop
  priority: 1
  state: in-transit
