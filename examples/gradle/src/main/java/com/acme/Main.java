package com.acme;

/** Prints what was generated. */
public final class Main {
    private Main() {}

    /**
     * Takes no arguments.
     *
     * @param args not used
     */
    public static void main(String[] args) {
        System.out.println("Version " + App.VERSION + " in " + App.REGION + " listens on port " + App.PORT);
        System.out.println(Country.fromKey("NO").name());
    }
}
