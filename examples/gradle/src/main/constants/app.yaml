# The application's settings. Choose an environment with -Penv=prod.
$config: true
$overrides: env/${env:dev}.yml
version: ${project.version}
region: ${region}
port: 8080
