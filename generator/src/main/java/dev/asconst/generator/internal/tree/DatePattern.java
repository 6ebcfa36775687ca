package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.text.Texts;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way in which one file writes its dates. */
public final class DatePattern {
    private static final LocalDate SAMPLE = LocalDate.of(2021, 11, 25);
    private static final List<String> USUAL = List.of(
            "dd.MM.yyyy",
            "d.M.yyyy",
            "MM/dd/yyyy",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "d/M/yyyy",
            "dd-MM-yyyy",
            "MM-dd-yyyy",
            "d-M-yyyy",
            "yyyy/MM/dd",
            "yyyy/M/d",
            "yyyy.MM.dd",
            "yyyy-M-d",
            "yyyyMMdd",
            "d. M. yyyy",
            "dd.MM.yy",
            "M/d/yy",
            "d/M/yy",
            "d-MMM-yyyy",
            "d-MMM-yy",
            "d MMM yyyy",
            "d MMMM yyyy",
            "MMM d, yyyy",
            "MMMM d, yyyy",
            "yyyy-MM-dd HH:mm:ss",
            "yyyy-MM-dd'T'HH:mm:ss",
            "dd.MM.yyyy HH:mm",
            "M/d/yyyy H:mm");

    private final String text;
    private final DateTimeFormatter formatter;

    private DatePattern(String text) {
        this.text = text;
        // Strictly, so that 31 February is an error. A year then needs its era.
        formatter = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(text)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    /** Parses a pattern. Returns null if it is malformed, or cannot give a day, a month and a year. */
    public static @Nullable DatePattern of(String text) {
        try {
            DatePattern pattern = new DatePattern(text);
            return SAMPLE.equals(pattern.read(pattern.formatter.format(SAMPLE.atStartOfDay(ZoneOffset.UTC))))
                    ? pattern
                    : null;
        } catch (IllegalArgumentException | DateTimeException e) {
            return null;
        }
    }

    /** The patterns that people use, the commonest first. */
    public static List<DatePattern> usual() {
        return USUAL.stream().map(DatePattern::new).toList();
    }

    /** Reads a date. Returns null if the text is no such date, or has a time of day that would be lost. */
    public @Nullable LocalDate read(String date) {
        try {
            TemporalAccessor parsed = formatter.parse(date);
            boolean hasTime = Stream.of(ChronoField.NANO_OF_DAY, ChronoField.MINUTE_OF_HOUR, ChronoField.HOUR_OF_AMPM)
                    .anyMatch(field -> parsed.isSupported(field) && parsed.getLong(field) != 0);
            return hasTime ? null : LocalDate.from(parsed);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Whether a year has two digits, which are taken to follow 2000. */
    public boolean lacksCentury() {
        return !SAMPLE.minusYears(100)
                .equals(read(formatter.format(SAMPLE.minusYears(100).atStartOfDay(ZoneOffset.UTC))));
    }

    /** Whether a year that is written as 24 is taken for the year 24. */
    public boolean readsShortYear(String date, LocalDate day) {
        return day.getYear() < 100 && !date.contains(String.format(Locale.ROOT, "%04d", day.getYear()));
    }

    /** Whether it has hours up to 12, and nothing that tells noon from midnight. */
    public boolean hasHalfDays() {
        return letters().matches(".*[hK].*") && !letters().matches(".*[aB].*");
    }

    public DatePattern withWholeDays() {
        return new DatePattern(Pattern.compile("'[^']*'|[hK]")
                .matcher(text)
                .replaceAll(part -> part.group().length() == 1 ? "H" : Matcher.quoteReplacement(part.group())));
    }

    /** Whether the day depends on where a week starts. */
    public boolean hasWeeks() {
        return letters().matches(".*[wW].*") && !letters().matches(".*[dD].*");
    }

    /** The pattern less its quoted text. */
    private String letters() {
        return text.replaceAll("'[^']*'|[^A-Za-z]", "");
    }

    /** The pattern as it can be typed in YAML. */
    @Override
    public String toString() {
        return Texts.yamlKey(text);
    }
}
