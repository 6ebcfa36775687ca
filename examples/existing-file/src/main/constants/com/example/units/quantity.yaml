$style: enum
$types: {base: Unit}
length: {base: metre}
mass: {base: kilogram}
