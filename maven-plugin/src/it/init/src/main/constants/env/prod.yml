http:
  timeout: 1m30s
db:
  password: ${DB_PASSWORD}
