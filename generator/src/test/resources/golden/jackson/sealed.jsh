var json = new tools.jackson.databind.ObjectMapper();
assertThat(json.writeValueAsString(List.of(Priority.HIGH, Priority.HIGH.lane()))).isEqualTo("[20,\"fast\"]");
assertThat(json.readValue("[1, 20]", Priority[].class)).containsExactly(Priority.LOW, Priority.HIGH);
assertThat(json.readValue("\"slow\"", Priority.Lane.class)).isEqualTo(Priority.LOW.lane());
assertThatThrownBy(() -> json.readValue("0", Priority.class)).hasMessageContaining("Unknown Priority code 0");
