$doc: An enum in which a deprecated member has the code of a current one.
$style: enum
$with: [jackson, openapi]
$lookup: [code]
$wire: code
low: {code: 1}
high: {code: 2}
top: {code: 2, $deprecated: Use high.}
