server:
  host: localhost
  port: 8443
# How long to wait for the payment provider.
timeout: 30s
log:
  level: info
