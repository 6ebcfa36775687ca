server.port: 80
server: {port: 81}
