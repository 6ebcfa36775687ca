$styel: enum
$ref: x
$value: 1
$open: yes
$lookup: {a: b}
$shape: tabel
a: {$style: enum, x: 1}
