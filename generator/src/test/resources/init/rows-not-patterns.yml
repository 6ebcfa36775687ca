lower: true
rules:
- {pattern: "a<type=(.+)><>Value", name: x}
- {pattern: "b<type=(.+)><>Count", name: x}
- {pattern: "c<type=(.*)><>Count", name: x}
