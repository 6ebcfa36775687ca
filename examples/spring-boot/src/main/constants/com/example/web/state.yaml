$style: sealed
$members: [in-transit, delivered]
