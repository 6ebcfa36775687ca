assertThat(HttpStatus.fromCode(404)).isEqualTo(HttpStatus.fromKey("missing"));
assertThat(HttpStatus.allByTags("cacheable")).containsExactly(HttpStatus.OK, HttpStatus.NOT_FOUND);
assertThat(HttpStatus.UNAVAILABLE.retry()).contains(new HttpStatus.Retry(1.5, List.of("a", "b")));
