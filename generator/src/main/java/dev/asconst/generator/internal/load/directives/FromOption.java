package dev.asconst.generator.internal.load.directives;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What an entry of {@code $from} can say. docs/asconst.schema.json lists the same, and a test compares the two. */
public enum FromOption {
    FILE(Directive.Form.TEXT, "data.csv"),
    DOCUMENT(Directive.Form.TEXT, "1"),
    SELECT(Directive.Form.TEXT, "app"),
    OPTIONAL(Directive.Form.FLAG, "true"),
    FORMAT(Directive.Form.TEXT, "csv"),
    ENCODING(Directive.Form.TEXT, "windows-1252"),
    HEADER(Directive.Form.TEXT, "2"),
    COLUMNS(Directive.Form.TEXTS, "[~, id, price]"),
    DECIMAL(Directive.Form.TEXT, "','"),
    DATES(Directive.Form.TEXT, "dd.MM.yyyy"),
    EMPTY(Directive.Form.TEXTS, "[n/a, '-']");

    private final Directive.Form form;
    private final String example;

    FromOption(Directive.Form form, String example) {
        this.form = form;
        this.example = example;
    }

    public static List<String> words() {
        return Stream.of(values()).map(FromOption::toString).toList();
    }

    Directive.Form form() {
        return form;
    }

    public String example() {
        return this + ": " + example;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
