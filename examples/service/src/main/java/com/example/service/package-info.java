/** A service that loads its settings at start-up. */
@NullMarked
package com.example.service;

import org.jspecify.annotations.NullMarked;
