/** A shop whose failures and routes come from YAML. */
@NullMarked
package com.example.shop;

import org.jspecify.annotations.NullMarked;
