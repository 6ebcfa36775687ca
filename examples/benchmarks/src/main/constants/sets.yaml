---
$name: Enum8
$style: enum
$from: rows.yml
$select: few
$lookup: [code, tag]
---
$name: Enum250
$style: enum
$from: rows.yml
$select: many
$lookup: [code, tag]
---
$name: Sealed8
$style: sealed
$from: rows.yml
$select: few
$lookup: [code, tag]
---
$name: Sealed250
$style: sealed
$from: rows.yml
$select: many
$lookup: [code, tag]
