de:
  hello: Guten Tag
  form:
    send: Jetzt senden
