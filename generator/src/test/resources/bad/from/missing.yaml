$from: vendor/dat.yml
