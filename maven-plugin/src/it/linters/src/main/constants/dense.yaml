$types: {home: uri, uuid: uuid, form: pattern, price: decimal, big: biginteger, wait: duration, since: date, at: instant}
café: &row
  home: https://example.org
  uuid: 123e4567-e89b-12d3-a456-426614174000
  form: a+
  price: 1
  big: 1
  wait: 48h
  since: 2024-01-31
  at: 2024-01-31T12:00:00Z
  yield: 1
tea: *row
