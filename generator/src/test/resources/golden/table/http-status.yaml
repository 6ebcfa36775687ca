$doc: |
  The statuses that we send.

  Codes are <b>not</b> ordinals.
$lookup: [code]
$groupBy: [tags]
ok: {code: 200, name: OK, tags: [cacheable]}
not-found: {code: 404, name: Not Found, tags: [cacheable, client], $aliases: [missing]}
# Try again later.
unavailable: {code: 503, name: Service Unavailable, tags: [], retry: {after: 1.5, hosts: [a, b]}}
