http.retries: 5
