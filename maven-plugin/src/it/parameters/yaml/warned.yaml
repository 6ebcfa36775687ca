$ignoreCase: true
port: 80
