$from: ../../../data/countries.csv
$style: enum
$key: code
$nameFrom: title
