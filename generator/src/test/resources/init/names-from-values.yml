200: Fine
404: Not Found
410: Fine
