$style: sealed
$doc: A sealed type with a fallback.
$with: [jackson]
$fallback: any
$members: [north, any]
