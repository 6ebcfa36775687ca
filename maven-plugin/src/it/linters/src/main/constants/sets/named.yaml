$types: {code: java<Integer>}
$lookup:
  - {field: code, name: fromCode, orElse: null}
  - {field: code, name: resolve, orElse: low}
  - {field: key, name: of}
low: {code: 1}
high: {code: 2}
