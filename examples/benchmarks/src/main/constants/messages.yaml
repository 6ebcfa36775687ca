$types: {value: template}
$holes: {id: long, shop: string}
not-found: Order {id} was not found in {shop}
