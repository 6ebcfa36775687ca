package dev.asconst.generator.internal.load;

import org.jspecify.annotations.Nullable;

/** The keys that start with {@code $}. docs/asconst.schema.json lists the same, and a test compares the two. */
public enum Directive {
    SCHEMA("$schema", Form.ANY, Level.BOTH, "asconst.schema.json"),
    NAME("$name", Form.TEXT, Level.BOTH, "NotFound"),
    PACKAGE("$package", Form.TEXT, Level.DEFINITION, "com.acme"),
    STYLE("$style", Form.TEXT, Level.DEFINITION, "enum"),
    DOC("$doc", Form.TEXT, Level.BOTH, "What it is for."),
    DEPRECATED("$deprecated", Form.TEXT, Level.BOTH, "Use the other."),
    MEMBERS("$members", Form.ANY, Level.DEFINITION, "[a, b]"),
    KEY("$key", Form.TEXT, Level.DEFINITION, "id"),
    SHAPE("$shape", Form.TEXT, Level.DEFINITION, "table"),
    NAMES("$names", Form.PAIRS, Level.DEFINITION, "{M: MEGA}"),
    LOOKUP("$lookup", Form.TEXTS, Level.DEFINITION, "[code]"),
    TYPES("$types", Form.PAIRS, Level.DEFINITION, "{timeout: duration}"),
    FROM("$from", Form.TEXT, Level.DEFINITION, "data/countries.yaml"),
    SELECT("$select", Form.TEXT, Level.DEFINITION, "data.countries"),
    DOCUMENT("$document", Form.TEXT, Level.DEFINITION, "0"),
    IGNORE_CASE("$ignoreCase", Form.FLAG, Level.DEFINITION, "true"),
    FALLBACK("$fallback", Form.TEXT, Level.DEFINITION, "other"),
    OPEN("$open", Form.FLAG, Level.DEFINITION, "true"),
    GROUP_BY("$groupBy", Form.TEXTS, Level.DEFINITION, "[region]"),
    WITH("$with", Form.TEXTS, Level.DEFINITION, "[jackson, jpa]"),
    WIRE("$wire", Form.TEXT, Level.DEFINITION, "code"),
    IMPLEMENTS("$implements", Form.TEXTS, Level.DEFINITION, "[com.acme.Coded]"),
    INLINE("$inline", Form.FLAG, Level.DEFINITION, "false"),
    VALUE("$value", Form.ANY, Level.MEMBER, "5"),
    ALIASES("$aliases", Form.TEXTS, Level.MEMBER, "[gone]"),
    PARAMS("$params", Form.PAIRS, Level.MEMBER, "{id: long}");

    /** What a directive's value looks like. One text will do for a list of texts. */
    public enum Form {
        TEXT("one text"),
        FLAG("true or false"),
        TEXTS("a list of texts"),
        PAIRS("a mapping of texts"),
        ANY("anything");

        private final String description;

        Form(String description) {
            this.description = description;
        }
    }

    /** Where a directive may stand. */
    public enum Level {
        DEFINITION,
        MEMBER,
        BOTH
    }

    private final String word;
    private final Form form;
    private final Level level;
    private final String example;

    Directive(String word, Form form, Level level, String example) {
        this.word = word;
        this.form = form;
        this.level = level;
        this.example = example;
    }

    static @Nullable Directive named(String word) {
        for (Directive directive : values()) {
            if (directive.word.equals(word)) {
                return directive;
            }
        }
        return null;
    }

    /** {@code $$x} is the data key {@code $x}, and a placeholder such as <code>${x}</code> is text. */
    static boolean isDirective(String key) {
        return key.startsWith("$") && !key.startsWith("$$") && !key.startsWith("${");
    }

    public Form form() {
        return form;
    }

    public boolean isAllowedAt(Level place) {
        return level == Level.BOTH || level == place;
    }

    String expectation() {
        return word + " takes " + form.description;
    }

    public String example() {
        return word + ": " + example;
    }

    @Override
    public String toString() {
        return word;
    }
}
