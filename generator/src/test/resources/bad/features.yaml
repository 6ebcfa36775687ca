$style: enum
$open: true
$ignoreCase: true
$fallback: othr
$wire: code
$inline: false
$members: [info, other, {$value: x, $aliases: [INFO]}]
