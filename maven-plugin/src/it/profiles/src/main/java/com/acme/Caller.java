package com.acme;

public final class Caller {
    private Caller() {}

    public static String describe() {
        return App.HOST + "|" + App.VERSION + "|" + App.JAR + "|" + App.TIMEOUT + "|" + App.TOKEN + "|" + App.MODE;
    }
}
