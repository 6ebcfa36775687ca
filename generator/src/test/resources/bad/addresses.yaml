$name: http status
$package: com.my-company
$style: record
a: 1
