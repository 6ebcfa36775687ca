http.cache-time: 5m
api-key: ${API_KEY}
