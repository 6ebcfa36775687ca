server:
  host: shop.example.org
  port: 443
timeout: 30s
log.level: warn
