$types: {type: enum}
java: {type: programming, color: '#b07219', extensions: [.java, .jav], interpreters: [jshell]}
json: {type: data, extensions: [.json], wrap: false}
text: {type: prose}
