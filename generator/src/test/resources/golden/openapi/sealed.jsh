assertThat(Size.class.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class).allowableValues())
        .containsExactly("extra-small", "extra-large");
