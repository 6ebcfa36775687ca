web: {enabled: true, port: 80}
db: {enabled: true, pool: 5}
