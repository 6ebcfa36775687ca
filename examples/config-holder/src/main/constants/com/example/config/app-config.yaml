# The settings that this application is built with.
$config: true
$types: {report-zone: zone, retry: record}

name: Shop
report-zone: Europe/Oslo
debug: false

server:
  # The interface to listen on.
  host: localhost
  ports: [8080, 8443]
  timeout: 30s
  max-body: 10MB
  max-sessions: 30_000
  proxy: # None by default.

retry: {attempts: 3, backoff: 250ms}

locales:
  - {tag: en, title: English}
  - {tag: nb, title: Norsk bokmål, fallback: en}
