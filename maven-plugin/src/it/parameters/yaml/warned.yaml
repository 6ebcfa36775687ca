version: 1.10
