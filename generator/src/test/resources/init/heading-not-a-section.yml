server:
  port: 80
  host: example.com
