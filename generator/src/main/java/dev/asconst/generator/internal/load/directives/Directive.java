package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys that start with {@code $}: how each is spelt, what it takes, where it may stand and which styles it serves.
 * docs/asconst.schema.json lists the same, and a test compares the two.
 */
public enum Directive {
    SCHEMA("$schema", Form.ANY, Level.BOTH, Serves.ALL, "asconst.schema.json"),
    NAME("$name", Form.TEXT, Level.BOTH, Serves.ALL, "NotFound"),
    PACKAGE("$package", Form.TEXT, Level.DEFINITION, Serves.ALL, "com.acme"),
    STYLE("$style", Form.TEXT, Level.DEFINITION, Serves.ALL, "enum"),
    DOC("$doc", Form.TEXT, Level.BOTH, Serves.ALL, "What it is for."),
    DEPRECATED("$deprecated", Form.TEXT, Level.BOTH, Serves.ALL, "Use the other."),
    MEMBERS("$members", Form.ANY, Level.DEFINITION, Serves.ALL, "[a, b]"),
    KEY("$key", Form.TEXT, Level.DEFINITION, Serves.ALL, "id"),
    SHAPE("$shape", Form.TEXT, Level.DEFINITION, Serves.ALL, "table"),
    NAMES("$names", Form.PAIRS, Level.DEFINITION, Serves.ALL, "{M: MEGA}"),
    TYPES("$types", Form.PAIRS, Level.DEFINITION, Serves.ALL, "{timeout: duration}"),
    FROM("$from", Form.LAYERS, Level.DEFINITION, Serves.ALL, "[base.yml, {file: local.yml, optional: true}]"),
    OVERRIDES("$overrides", Form.LAYERS, Level.DEFINITION, Serves.ALL, "'env/${env:dev}.yml'"),
    SELECT("$select", Form.TEXT, Level.DEFINITION, Serves.ALL, "data.countries"),
    DOCUMENT("$document", Form.TEXT, Level.DEFINITION, Serves.ALL, "0"),
    CONFIG("$config", Form.FLAG, Level.DEFINITION, Serves.ALL, "true"),
    EXPAND("$expand", Form.FLAG, Level.DEFINITION, Serves.ALL, "true"),
    WHERE("$where", Form.FILTER, Level.DEFINITION, Serves.ALL, "{region: [europe, asia]}"),
    EXCEPT("$except", Form.FILTER_OR_PATHS, Level.DEFINITION, Serves.ALL, "{status: withdrawn}"),
    FIELDS("$fields", Form.TEXTS, Level.DEFINITION, Serves.ALL, "[code, name]"),
    DEFAULTS("$defaults", Form.VALUES, Level.DEFINITION, Serves.ALL, "{retry: false}"),
    NAME_FROM("$nameFrom", Form.TEXT, Level.DEFINITION, Serves.ALL, "title"),
    SPLIT_CASE("$splitCase", Form.FLAG, Level.DEFINITION, Serves.ALL, "false"),
    LOOKUP("$lookup", Form.LOOKUPS, Level.DEFINITION, Serves.SETS, "[code]"),
    GROUP_BY("$groupBy", Form.TEXTS, Level.DEFINITION, Serves.SETS, "[region]"),
    IGNORE_CASE("$ignoreCase", Form.FLAG, Level.DEFINITION, Serves.SETS, "true"),
    FALLBACK("$fallback", Form.TEXT, Level.DEFINITION, Serves.SETS, "other"),
    OPEN("$open", Form.FLAG, Level.DEFINITION, Serves.SETS, "true"),
    WITH("$with", Form.TEXTS, Level.DEFINITION, Serves.SETS, "[jackson, jpa]"),
    WIRE("$wire", Form.TEXT, Level.DEFINITION, Serves.SETS, "code"),
    IMPLEMENTS("$implements", Form.TEXTS, Level.DEFINITION, Serves.SETS, "[com.acme.Coded]"),
    LITERALS("$literals", Form.TEXTS, Level.DEFINITION, Serves.SETS, "[key, code]"),
    ANNOTATIONS("$annotations", Form.ANNOTATIONS, Level.BOTH, Serves.ALL, "'@com.acme.Audited'"),
    GETTERS("$getters", Form.FLAG, Level.DEFINITION, Serves.SETS, "true"),
    INLINE("$inline", Form.FLAG, Level.DEFINITION, Serves.HOLDERS, "false"),
    VIEWS("$views", Form.FLAG, Level.DEFINITION, Serves.HOLDERS, "false"),
    HOLES("$holes", Form.PAIRS, Level.BOTH, Serves.ALL, "{id: long}"),
    VALUE("$value", Form.ANY, Level.MEMBER, Serves.ALL, "5"),
    ALIASES("$aliases", Form.TEXTS, Level.MEMBER, Serves.SETS, "[gone]"),
    PARAMS("$params", Form.PAIRS, Level.MEMBER, Serves.SEALED, "{id: long}");

    /** The directives that say that the data is a table. {@code $except} does not if it lists paths. */
    public static final List<Directive> FOR_ROWS = List.of(WHERE, EXCEPT, FIELDS, DEFAULTS, NAME_FROM);

    /** What a directive's value looks like. One item will do for a list. */
    public enum Form {
        TEXT("a single value"),
        FLAG("true or false"),
        TEXTS("a list of single values"),
        PAIRS("a mapping from keys to single values"),
        LAYERS("a path, or a list of paths and {file: ...} mappings"),
        LOOKUPS("a list of fields and {field: ..., name: ...} mappings"),
        FILTER("a mapping from fields to a value or a list of values, or a list of such mappings"),
        FILTER_OR_PATHS(FILTER.description + ", or a list of paths"),
        VALUES("a mapping from fields to values"),
        ANNOTATIONS("an annotation in quotes, a list of them, or (at the top of the definition) a mapping whose values "
                + "are those"),
        ANY("anything");

        private final String description;

        Form(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }
    }

    /** Where a directive may stand. */
    public enum Level {
        DEFINITION,
        MEMBER,
        BOTH
    }

    /** The styles in which a directive has a meaning. */
    private enum Serves {
        ALL,
        SETS,
        SEALED,
        HOLDERS
    }

    private final String word;
    private final Form form;
    private final Level level;
    private final Serves serves;
    private final String example;

    Directive(String word, Form form, Level level, Serves serves, String example) {
        this.word = word;
        this.form = form;
        this.level = level;
        this.serves = serves;
        this.example = example;
    }

    public static @Nullable Directive named(String word) {
        for (Directive directive : values()) {
            if (directive.word.equals(word)) {
                return directive;
            }
        }
        return null;
    }

    /** {@code $$x} is the data key {@code $x}, and a placeholder such as <code>${x}</code> is text. */
    public static boolean isDirective(String key) {
        return key.startsWith("$") && !key.startsWith("$$") && !key.startsWith("${");
    }

    public Form form() {
        return form;
    }

    public boolean isAllowedAt(Level place) {
        return level == Level.BOTH || level == place;
    }

    /** Whether it has a meaning in a style. */
    public boolean serves(Style style) {
        return switch (serves) {
            case ALL -> true;
            case SETS -> style != Style.HOLDER;
            case SEALED -> style == Style.SEALED;
            case HOLDERS -> style == Style.HOLDER;
        };
    }

    /** Reports this directive if it is for members, rows or constants, of which a record has none. */
    public boolean checkRecord(Location at, Problems problems) {
        boolean fits = serves == Serves.ALL
                && !List.of(KEY, WHERE, FIELDS, DEFAULTS, NAME_FROM, HOLES).contains(this);
        if (!fits) {
            problems.error(
                    at,
                    word + " has no meaning in a record, which is one value with no members or constants",
                    "remove it, or write $style: " + (serves == Serves.HOLDERS || this == HOLES ? "holder" : "enum"));
        }
        return fits;
    }

    /** Reports this directive if it has no meaning in a style. Returns whether it has one. */
    public boolean checkStyle(Style style, Location at, Problems problems) {
        if (serves(style)) {
            return true;
        }
        if (serves == Serves.SEALED) {
            problems.error(
                    at,
                    word + " needs the sealed style, the only one whose members can carry run-time data",
                    "write $style: sealed");
        } else if (serves == Serves.SETS) {
            problems.warning(
                    at,
                    word + " has no effect on a holder, which is only a class of named constants",
                    "remove it, or write $style: enum or $style: sealed");
        } else {
            String reason = this == VIEWS
                    ? "only a holder has asMap and the other views"
                    : "only a holder's values are inlined into the code that uses them";
            problems.warning(at, word + " has no effect here, since " + reason, "remove it, or write $style: holder");
        }
        return false;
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
