Duration timeout = Settings.SERVER_TIMEOUT.value();
assertThat(timeout).hasSeconds(90);
assertThat(Settings.ROUTES.value().get(1).methods()).isEmpty();
