assertThat(Level.class.isAnnotationPresent(org.jspecify.annotations.NullMarked.class)).isTrue();
assertThat(Level.class.getMethod("forCode", int.class).getAnnotatedReturnType().getAnnotations()).hasSize(1);
assertThat(Level.class.getMethod("fromCode", int.class).getAnnotatedReturnType().getAnnotations()).isEmpty();
assertThat(Level.forCode(3)).isNull();
