en:
  title: Sign in here
  bye: See you soon
  hint: Try it again
  help: Ask a friend
  password: password
  agree: 'yes'
  prompt: {password: '&cPassword'}
