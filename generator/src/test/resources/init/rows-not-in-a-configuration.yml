server: {port: 80}
log: {level: info}
ui: {theme: dark}
cache: {size: 9}
feeds:
  - {id: ash, size: 1}
  - {id: beech, size: 2}
  - {id: cedar, size: 3}
  - {id: elm, size: 4}
  - {id: fir, size: 5}
  - {id: larch, size: 6}
  - {id: maple, size: 7}
  - {id: oak, size: 8}
  - {id: pine, size: 9}
