$expand: true
$from: "config/${env}.yml"
$types: {year: int, token: string}
version: ${project.version}
jar: ${project.build.finalName}
timeout: ${session.timeout}
token: ${token:none}
mode: ${env.ASCONST_IT_MODE}
