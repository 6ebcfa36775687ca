$style: enum
$lookup: [code]
$wire: code
ok: {code: 200, reason: OK}
not-found: {code: 404, reason: Not Found}
