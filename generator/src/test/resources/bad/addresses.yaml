$name: http status
$package: com.my-company
$style: class
a: 1
