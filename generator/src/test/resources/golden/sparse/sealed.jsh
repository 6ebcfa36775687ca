assertThat(Language.JAVA.color()).contains("#b07219");
assertThat(Language.JSON.wrap()).contains(false);
assertThat(Language.TEXT.extensions()).isEmpty();
assertThat(Language.TEXT.type()).isEqualTo(Language.Type.PROSE);
