assertThat(HttpStatus.NotFound.CODE).isEqualTo(404);
assertThat(HttpStatus.Unavailable.Retry.HOSTS).containsExactly("a", "b");
assertThat(HttpStatus.asMap().get("ok")).hasToString("{code=200, name=OK, tags=[cacheable]}");
