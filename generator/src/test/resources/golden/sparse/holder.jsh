assertThat(Language.Java.TYPE).isEqualTo(Language.Type.PROGRAMMING);
assertThat(Language.asMap().get("text")).hasToString("{type=prose}");
