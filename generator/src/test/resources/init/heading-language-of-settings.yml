es:
  port: 9200
  timeout: 5s
