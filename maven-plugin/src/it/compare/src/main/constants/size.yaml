[small, large]
