it:
  url: jdbc:h2:mem:test
  user: tester
  password: postgres
