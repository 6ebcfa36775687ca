jakarta.persistence.AttributeConverter<Priority, Integer> converter = new Priority.Converter();
assertThat(converter.convertToDatabaseColumn(Priority.HIGH)).isEqualTo(20);
assertThat(converter.convertToEntityAttribute(1)).isEqualTo(Priority.LOW);
assertThat(converter.convertToDatabaseColumn(null)).isNull();
assertThat(converter.convertToEntityAttribute(null)).isNull();
assertThat(Priority.Converter.class.getAnnotation(jakarta.persistence.Converter.class).autoApply()).isTrue();
