$doc: The shop's settings. They are baked into the jar, so no secret belongs here.
$expand: true
$from: [config/base.yml, "config/${env}.yml", {file: config/local.yml, optional: true}]
$types: {timeout: duration, log.level: "enum<debug,info,warn>", api: uri}

environment: ${env}
version: ${project.version}
api: https://${server.host}:${server.port}/api
