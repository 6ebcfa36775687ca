$style: sealed
$members: [small, large]
