# Set by ${TOOL}.
port: 1
host: h
