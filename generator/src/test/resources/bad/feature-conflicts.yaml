$style: sealed
$open: true
$fallback: a
$with: [jackson, gson]
a:
unknown:
b: {$params: {id: long, data: record}}
