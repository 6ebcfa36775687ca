$style: sealed
$doc: How a payment ended.

approved: {retryable: false}
timed-out: {retryable: true}
declined:
  retryable: false
  $params: {reason: string, codes: list<int>}
