$name: Plan
$style: sealed
$types: {tier: enum}
free: {tier: low, limit: {users: 1, tags: [a]}}
team: {tier: high, limit: {users: 9, tags: [b]}}
---
$name: Size
$members: [small, large]
---
$name: Settings
server: {ports: [80]}
