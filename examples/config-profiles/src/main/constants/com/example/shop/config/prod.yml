server:
  host: shop.example.org
  port: 443
log.level: warn
