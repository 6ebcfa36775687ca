$key: id
$members:
  - {id: a}
  - {name: b}
  - {id: a}
