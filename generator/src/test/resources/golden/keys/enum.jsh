assertThat(Method.fromKey("POST")).isSameAs(Method.valueOf("POST"));
assertThat(Method.all()).containsExactly(Method.values()).isSameAs(Method.all());
