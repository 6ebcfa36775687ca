$from: ../../elsewhere.yml
