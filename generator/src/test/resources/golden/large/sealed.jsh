assertThat(Large.fromCode(2499).label()).isEqualTo("Row 2499");
assertThat(Large.ROW_1000.tags()).containsExactly("t1000");
