# The settings of the service.
$style: record
$overrides: env/${APP_ENV:dev}.yml
environment: ${APP_ENV:dev}
http:
  port: ${PORT:8080}
  cache-time: 0s
# What a caller must send as its Authorization header.
api-key: ${API_KEY:letmein}
