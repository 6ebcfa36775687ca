# The settings of the shop.
$config: true
$overrides: env/${env:dev}.yml
environment: ${env:dev}
version: ${project.version}
http:
  port: 8080
  timeout: 5s
  max-body: 10MB
