package dev.asconst.generator.internal.text;

import dev.asconst.generator.Tool;

/**
 * How a user of one tool does what a fix asks for.
 *
 * @param project what stands before the name of a Gradle task: ":app:" in a subproject, and else ""
 */
public record Commands(Tool tool, String project) {
    /** The commands for a tool. In Gradle, the execution is the task's path. */
    public static Commands of(Tool tool, String execution) {
        int end = tool == Tool.GRADLE ? execution.lastIndexOf(':') : 0;
        return new Commands(tool, end > 0 ? execution.substring(0, end + 1) : "");
    }

    public String lock() {
        return switch (tool) {
            case COMMAND_LINE -> "lock";
            case MAVEN -> "mvn asconst:lock";
            case GRADLE -> "gradle " + project + "lockConstants";
        };
    }

    public String init() {
        return switch (tool) {
            case COMMAND_LINE -> "init FILE";
            case MAVEN -> "mvn asconst:init -Dfrom=FILE";
            case GRADLE -> "gradle " + project + "initConstants --from FILE";
        };
    }

    /** An option of lock or init. */
    public String option(String name, String value) {
        return tool == Tool.MAVEN ? "-D" + name + "=" + value : "--" + name + " " + value;
    }

    /** Gives a placeholder its value. */
    public String property(String name) {
        return (tool == Tool.GRADLE ? "-P" : "-D") + name + "=...";
    }
}
