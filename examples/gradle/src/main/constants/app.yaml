# The application's settings. Choose an environment with -Penv=prod.
$config: true
$overrides: env/${env:dev}.yml
version: ${project.version}
region: ${region:us}
port: 8080
