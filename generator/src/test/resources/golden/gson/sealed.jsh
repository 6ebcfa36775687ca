var gson = new com.google.gson.Gson();
assertThat(gson.toJson(List.of(Priority.HIGH, Priority.HIGH.lane()))).isEqualTo("[20,\"fast\"]");
assertThat(gson.fromJson("[1, 20]", Priority[].class)).containsExactly(Priority.LOW, Priority.HIGH);
// A number is a code, also where another member has it as its key. In a map, that key is in quotes.
assertThat(gson.fromJson("[3, 1]", Priority[].class)).containsExactly(Priority._1, Priority.LOW);
var counts = new com.google.gson.reflect.TypeToken<Map<Priority, Integer>>() {};
assertThat(gson.fromJson(gson.toJson(Map.of(Priority._1, 7)), counts)).isEqualTo(Map.of(Priority._1, 7));
assertThatThrownBy(() -> gson.fromJson("[0]", Priority[].class)).hasMessageContaining("Unknown Priority code 0");
