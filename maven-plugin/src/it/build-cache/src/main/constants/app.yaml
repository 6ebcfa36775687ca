$config: true
$overrides: ['../../../data/${env:dev}.yml', {file: .local.yml, optional: true}]
port: 80
