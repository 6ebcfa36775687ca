$style: enum
$lookup: [code]
$wire: code
rush: {code: 1}
normal: {code: 2}
