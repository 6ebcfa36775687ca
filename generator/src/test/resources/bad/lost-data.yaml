$members: [a]
$select: x
stray: 1
