$from: b.yaml
