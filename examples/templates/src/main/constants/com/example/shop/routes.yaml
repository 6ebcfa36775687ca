$types: {value: template<uri>}
$holes: {id: long, line: int}

orders: /orders
order: /orders/{id}
order-line: /orders/{id}/lines/{line:[0-9]+}
