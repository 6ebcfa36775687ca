x: 1
---
$name: Second
x: 2
