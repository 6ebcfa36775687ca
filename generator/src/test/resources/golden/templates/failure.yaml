$types: {message: template, log: template<printf>}
$holes: {id: long}
not-found: {status: 404, message: "Order {id} was not found in {shop}", log: "%d rows"}
closed: {status: 409, message: The shop is closed, log: closed}
