[up, down, 404, object, record]
