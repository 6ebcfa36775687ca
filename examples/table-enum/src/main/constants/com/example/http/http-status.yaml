$style: enum
$doc: The HTTP statuses that this service answers with.
$lookup: [code]
$groupBy: [family]

ok:        {code: 200, reason: OK, family: success}
created:   {code: 201, reason: Created, family: success}
not-found: {code: 404, reason: Not Found, family: client}
# The client may try again later.
too-many-requests: {code: 429, reason: Too Many Requests, family: client, retryAfterSeconds: 30}
unavailable: {code: 503, reason: Service Unavailable, family: server, retryAfterSeconds: 120}
