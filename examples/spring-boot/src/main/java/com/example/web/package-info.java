/** A Spring Boot application that takes generated members wherever it takes text. */
@NullMarked
package com.example.web;

import org.jspecify.annotations.NullMarked;
