$style: sealed
$open: true
$fallback: a
$with: [jackson, gson, moshi]
a:
unknown:
b: {$params: {id: long, data: record}}
