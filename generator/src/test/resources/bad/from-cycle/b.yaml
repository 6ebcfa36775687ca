$from: a.yaml
