[web-shop, phone]
