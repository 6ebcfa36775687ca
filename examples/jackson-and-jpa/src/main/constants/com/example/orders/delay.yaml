$style: sealed
$doc: A union, whose members are written as objects.
$with: [jackson]
weather:
customs: {$params: {days: int}}
