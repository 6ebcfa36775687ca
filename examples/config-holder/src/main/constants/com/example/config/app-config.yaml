$doc: The settings that this application is built with.
$types:
  server.timeout: duration
  retry: record
  retry.backoff: duration

name: Shop
debug: false

server:
  # The interface to listen on.
  host: localhost
  ports: [8080, 8443]
  timeout: 30s
  proxy: # None by default.

retry: {attempts: 3, backoff: 250ms}

locales:
  - {tag: en, title: English}
  - {tag: nb, title: Norsk bokmål, fallback: en}
