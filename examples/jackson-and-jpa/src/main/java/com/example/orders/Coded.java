package com.example.orders;

/** An interface of the application's own, which generated types implement. */
public interface Coded {
    int code();
}
