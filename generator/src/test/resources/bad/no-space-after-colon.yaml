host:localhost
