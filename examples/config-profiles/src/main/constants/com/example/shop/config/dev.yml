timeout: 5m
log.level: debug
