$from: vendor/data.yml
$document: 0
$types: {server.port: int}
