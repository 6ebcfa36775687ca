# The shop's settings. They are baked into the jar, so no secret belongs here.
$config: true
$overrides: ['env/${env:dev}.yml', {file: local.yml, optional: true}]
$types: {log.level: 'enum<debug,info,warn>', api: uri}

environment: ${env:dev}
version: ${project.version}
server:
  host: localhost
  port: 8443
api: https://${server.host}:${server.port}/api
# How long to wait for the payment provider.
timeout: 5m
log:
  level: debug
