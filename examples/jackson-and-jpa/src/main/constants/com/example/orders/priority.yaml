$style: enum
$doc: An enum that is written as a number.
$with: [jackson, jpa]
$lookup: [code]
$wire: code
$implements: [com.example.orders.Coded]
normal: {code: 10}
rush: {code: 20}
