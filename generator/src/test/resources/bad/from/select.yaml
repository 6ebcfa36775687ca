$from: vendor/data.yml
$document: 0
$select: sever
