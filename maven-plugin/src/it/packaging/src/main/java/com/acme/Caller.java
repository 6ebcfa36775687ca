package com.acme;

public final class Caller {
    private Caller() {}

    public static String first() {
        return Plan.all().get(0).key();
    }
}
