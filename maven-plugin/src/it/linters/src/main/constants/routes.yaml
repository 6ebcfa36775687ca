$types: {value: template}
order: /orders/{id}
pair: "{a}{b}"
home: /
