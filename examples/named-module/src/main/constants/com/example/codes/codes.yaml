$name: Status
$style: enum
$lookup: [code]
$wire: code
ok: {code: 200}
not-found: {code: 404}
---
$name: Level
$style: sealed
$lookup: [rank]
$wire: rank
# The keys are the other way round from the ranks, as a map's key must not be taken for a rank.
1: {rank: 2, $name: HIGH}
2: {rank: 1, $name: LOW}
---
$name: Unit
$style: sealed
$lookup: [symbol]
$wire: symbol
$types: {kind: enum}
metre: {symbol: m, kind: base-unit}
litre: {symbol: l, kind: derived}
---
$name: State
$style: sealed
$open: true
$members: [in-use]
---
$name: Event
$style: sealed
$open: true
closed: {name: Closed, $aliases: [shut]}
paid: {name: Paid, $params: {order-id: long, amount: decimal, unit: Unit}}
