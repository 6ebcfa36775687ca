assertThat(new tools.jackson.databind.ObjectMapper().writeValueAsString(Size.EXTRA_SMALL)).isEqualTo("\"extra-small\"");
