host: shop.example.org
