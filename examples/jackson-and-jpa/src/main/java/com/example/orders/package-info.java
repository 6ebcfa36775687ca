/** Orders, whose fields are generated types. */
@NullMarked
package com.example.orders;

import org.jspecify.annotations.NullMarked;
