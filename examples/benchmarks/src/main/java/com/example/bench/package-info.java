/** The benchmarks behind docs/performance.md. */
@NullMarked
package com.example.bench;

import org.jspecify.annotations.NullMarked;
