Method.Post post = Method.POST;
assertThat(Method.fromKey("POST")).isEqualTo(new Method.Post()).isSameAs(post);
