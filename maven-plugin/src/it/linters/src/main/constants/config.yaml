$config: true
http: {wait: 1h30m, body: 4GB, rows: 30_000}
