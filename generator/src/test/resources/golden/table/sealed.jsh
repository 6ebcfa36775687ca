assertThat(HttpStatus.fromCode(404).getName()).isEqualTo("Not Found");
assertThat(HttpStatus.OK.tags()).isSameAs(new HttpStatus.Ok().tags());
assertThat(HttpStatus.OK.retry()).isEmpty();
