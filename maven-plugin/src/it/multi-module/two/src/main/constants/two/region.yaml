$from: ../../../../../data/regions.yml
$select: two
