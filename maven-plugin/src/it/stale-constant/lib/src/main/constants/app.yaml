$config: true
port: ${port:1}
wait: ${wait:5s}
