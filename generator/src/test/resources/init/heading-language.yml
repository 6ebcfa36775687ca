de:
  save: Speichern
  ago:
    short: 5m
  password: Kennwort
