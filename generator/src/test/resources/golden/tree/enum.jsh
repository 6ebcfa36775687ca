assertThat(Settings.fromKey("server.timeout").value()).isEqualTo(Duration.ofSeconds(90));
assertThat(Settings.ORIGIN.value()).isEqualTo(new Settings.OriginValue(3, 4));
