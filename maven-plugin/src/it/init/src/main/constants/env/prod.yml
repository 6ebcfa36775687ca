http:
  port: 443
  timeout: 1m30s
