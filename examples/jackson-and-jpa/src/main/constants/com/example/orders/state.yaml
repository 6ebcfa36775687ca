$style: sealed
$doc: A sealed type that keeps the states which a newer service may send.
$with: [jackson, jpa]
$open: true
$members: [queued, in-transit, delivered]
