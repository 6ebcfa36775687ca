$name: Size
$style: sealed
$members: [extra-small, extra-large]
---
$name: Priority
$style: sealed
$lookup: [code]
$wire: code
$annotations: '@io.swagger.v3.oas.annotations.media.Schema(description = "How soon it ships")'
rush: {code: 1}
normal: {code: 20}
---
$name: Channel
$members: [web-shop, phone]
---
$name: Problem
$style: sealed
timeout:
too-dear:
  $params:
    price: decimal
    limit: decimal?
    earlier: list<decimal>?
    rates: map<decimal>
    range: tuple<int,decimal>
    took: duration
    size: Size
