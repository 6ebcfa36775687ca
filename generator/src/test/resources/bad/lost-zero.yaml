version: 1.10
fine: 1.0
