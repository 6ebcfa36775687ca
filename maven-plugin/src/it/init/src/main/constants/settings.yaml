# The settings of the shop.
$style: record
$overrides: env/${APP_ENV:dev}.yml
version: ${project.version}
http:
  port: ${PORT:8080}
  timeout: 5s
db:
  password: ${DB_PASSWORD:postgres}
