$from: ../../../../../data/regions.yml
$select: one
