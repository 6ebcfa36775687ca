assertThat(Large.Row2499.LABEL).isEqualTo("Row 2499");
assertThat(Large.asMap().get("row-1000")).hasToString("{code=1000, label=Row 1000, tags=[t1000]}");
