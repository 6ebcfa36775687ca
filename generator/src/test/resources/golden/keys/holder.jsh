assertThat(Method.all()).containsExactly("GET", "POST", "TRACE");
assertThat(Method.findKey(Method.GET)).contains("GET");
