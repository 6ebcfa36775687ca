$style: sealed
$doc: A sealed type that is written as a number.
$with: [jackson, jpa]
$lookup: [code]
$wire: code
$implements: [com.example.orders.Coded]
post: {code: 1}
courier: {code: 2}
