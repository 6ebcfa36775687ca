$types: {value: template<uri>, price: template<message-format>}
order: /orders/{id}
pair: "{a}{b}"
file: /files/{*path}?q={query}
price: "{0,number,currency}"
home: /
