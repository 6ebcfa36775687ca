$from: vendor/data.yml
