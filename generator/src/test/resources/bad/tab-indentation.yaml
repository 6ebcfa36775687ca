server:
	host: localhost
