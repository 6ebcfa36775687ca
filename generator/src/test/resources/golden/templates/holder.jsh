assertThat(Failure.NotFound.message(7, "Oslo")).isEqualTo("Order 7 was not found in Oslo");
