package dev.asconst.generator;

/** What the user runs asconst with. A fix that names a command names this tool's. */
public enum Tool {
    COMMAND_LINE,
    MAVEN,
    GRADLE
}
