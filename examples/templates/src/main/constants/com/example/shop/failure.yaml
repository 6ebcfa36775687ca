$doc: What can go wrong in the shop.
$style: enum
$types: {message: template}
$holes: {id: long, left: int}
$lookup: [{field: code, name: forCode, orElse: null}]

order-not-found: {code: 1001, status: 404, message: "Order {id} was not found"}
out-of-stock: {code: 1002, status: 409, message: "Only {left} of {article} are left"}
closed: {code: 1003, status: 503, message: The shop is closed}
