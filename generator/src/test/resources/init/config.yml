server: {wait: 30s, rows: 30_000, heap: 512m, gzip: on}
upload: {size: 10MB}
db: {url: "${DB_URL}", password: x1y2, pin-secret: 1.50}
users: [{name: ann, token: z3w4}]
