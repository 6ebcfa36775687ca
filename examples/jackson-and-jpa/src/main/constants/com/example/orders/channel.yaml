$doc: An enum that is written as its key, and reads what it does not know as "other".
$with: [jackson, jpa]
$ignoreCase: true
$fallback: other
$members: [web-shop, phone, other]
