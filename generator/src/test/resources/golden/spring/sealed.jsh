var service = new org.springframework.core.convert.support.GenericConversionService();
service.addConverter(new Priority.SpringConverter());
service.addConverter(new Priority.SpringIntegerConverter());
assertThat(service.convert("20", Priority.class)).isEqualTo(Priority.HIGH);
assertThat(service.convert(1, Priority.class)).isEqualTo(Priority.LOW);
assertThat(service.convert("", Priority.class)).isNull();
assertThatThrownBy(() -> service.convert("0", Priority.class)).rootCause().hasMessageContaining("code 0");
