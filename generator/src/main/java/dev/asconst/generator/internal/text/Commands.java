package dev.asconst.generator.internal.text;

import dev.asconst.generator.Tool;

/** How a user of each tool does what a cure asks for. */
public final class Commands {
    private Commands() {}

    public static String lock(Tool tool) {
        return switch (tool) {
            case COMMAND_LINE -> "lock";
            case MAVEN -> "mvn asconst:lock";
            case GRADLE -> "gradle lockConstants";
        };
    }

    public static String init(Tool tool) {
        return switch (tool) {
            case COMMAND_LINE -> "init FILE";
            case MAVEN -> "mvn asconst:init -Dfrom=FILE";
            case GRADLE -> "gradle initConstants --from FILE";
        };
    }

    /** An option of lock or init. */
    public static String option(Tool tool, String name, String value) {
        return tool == Tool.MAVEN ? "-D" + name + "=" + value : "--" + name + " " + value;
    }

    /** Gives a placeholder its value. */
    public static String property(Tool tool, String name) {
        return (tool == Tool.GRADLE ? "-P" : "-D") + name + "=...";
    }
}
