$from: ../../../../../data/regions.csv
$key: id
