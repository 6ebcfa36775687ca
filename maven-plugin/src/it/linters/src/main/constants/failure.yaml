$types: {message: template, hint: 'template<message-format>?', lock: template<printf>}
$holes: {id: long}
gone: {message: "Order {id} left {shop}", hint: "{0} and {1,number}", lock: "%s:%d"}
closed: {message: Closed, lock: "100%%"}
