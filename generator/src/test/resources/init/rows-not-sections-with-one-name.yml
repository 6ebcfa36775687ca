groups:
  admin: {users: [ash, elm]}
rights:
  admin: {paths: [/a], write: true}
