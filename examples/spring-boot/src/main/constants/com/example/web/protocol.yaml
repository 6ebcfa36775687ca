$style: sealed
$members: ['1.1', '1.10.2', '2.0']
