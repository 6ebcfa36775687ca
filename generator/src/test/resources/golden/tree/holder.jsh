assertThat(Settings.HEADERS).containsExactly(entry("X-B", "1"), entry("X-A", "two"));
assertThat(Settings.BANNER).hasLineCount(2).endsWith("too.\n");
assertThat(Settings.ROUTES.get(0).withPath("/home").methods()).contains(List.of("GET"));
