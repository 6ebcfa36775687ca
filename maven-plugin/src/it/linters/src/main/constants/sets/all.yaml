$name: Status
$lookup: [code, short]
$groupBy: [tags, family]
$ignoreCase: true
$literals: [key, code]
$types: {family: enum}
ok: {code: 200, short: o, tags: [a], family: good, $aliases: [fine]}
gone: {code: 410, tags: [a, b], family: bad, retry: [1]}
---
$name: Country
$fallback: no
$types: {borders: list<Country>, status: Status}
no: {borders: [se], status: ok}
se: {borders: [no], status: gone}
---
$name: Code
$types: {key: int}
$members: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
---
$name: State
$style: sealed
$open: true
queued: {rank: 1}
done: {rank: 2}
---
$name: Problem
$style: sealed
timeout: {status: 504}
missing: {status: 404, $params: {id: long, tags: list<string>, sizes: map<int>, amount: decimal}}
late: {status: 408, $params: {range: 'tuple<int,decimal>', at: java<java.time.LocalDateTime>}}
---
$name: Shift
$lookup: [code]
$with: [jackson, spring]
$wire: code
$fallback: late
$types: {code: java<Integer>, day: java<java.time.DayOfWeek>}
$annotations: '@com.google.gson.annotations.Since(1.5)'
early: {code: 1, day: monday}
late: {code: 2, day: friday}
