assertThat(Failure.notFound(7, "Oslo", 0).message()).isEqualTo("Order 7 was not found in Oslo");
