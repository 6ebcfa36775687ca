package com.acme;

/** JaCoCo skips what has an annotation of this name, if that reaches the class file. */
public @interface Generated {}
