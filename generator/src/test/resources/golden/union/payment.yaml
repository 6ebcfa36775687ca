$with: [jackson]
$open: true
# Nothing has happened yet.
pending: {final: false}
cheque: {final: false, $deprecated: Banks no longer take them.}
paid:
  final: true
  $params: {amount: decimal, serial: biginteger, day: date, at: instant, took: duration, receipt: uri, id: uuid}
declined:
  final: true
  $deprecated: true
  $params:
    retry: boolean
    attempt: int
    trace: long
    risk: double
    note: string?
    rule: pattern
    codes: list<int?>
    by: enum<bank,shop>
