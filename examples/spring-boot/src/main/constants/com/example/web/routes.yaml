$types: {value: template<uri>}
$holes: {name: string, path: string}

customer: /customers/{name}
file: /files/{*path}
