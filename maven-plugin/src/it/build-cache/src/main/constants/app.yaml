$config: true
$overrides: ../../../data/${env:dev}.yml
port: 80
