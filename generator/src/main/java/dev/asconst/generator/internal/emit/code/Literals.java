package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.ClassName;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Value;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** Scalars as Java, spelt as closely to the YAML as Java allows. */
final class Literals {
    private Literals() {}

    static Expr of(Value.Atom atom, Scope scope) {
        Object meaning = atom.meaning();
        return switch (atom.type()) {
            case STRING, ANY -> Strings.of(atom.text(), scope);
            case BOOLEAN -> number(meaning);
            case INT -> number(integer(atom));
            case LONG -> number(integer(atom) + "L");
            case DOUBLE -> floating((Double) meaning, atom.text(), scope);
            case DECIMAL, BIG_INTEGER ->
                Expr.create(scope.library(atom.type().javaClass()), false, List.of(Strings.of(digits(atom), scope)));
            case DURATION -> duration((Duration) meaning, scope.library(Duration.class));
            case DATE -> {
                LocalDate date = (LocalDate) meaning;
                yield Expr.call(
                        scope.library(LocalDate.class),
                        "of",
                        number(date.getYear()),
                        number(date.getMonthValue()),
                        number(date.getDayOfMonth()));
            }
            case INSTANT -> fromText(atom, "parse", scope);
            case URI -> fromText(atom, "create", scope);
            case UUID -> fromText(atom, "fromString", scope);
            case PATTERN -> fromText(atom, "compile", scope);
        };
    }

    private static Expr fromText(Value.Atom atom, String factory, Scope scope) {
        return Expr.call(
                scope.library(atom.type().javaClass()),
                factory,
                Strings.of(atom.meaning().toString(), scope));
    }

    private static Expr number(Object code) {
        return Expr.plain(code.toString(), Expr.LITERAL);
    }

    /** Hexadecimal stays so; a leading zero must go, since to Java it means octal. */
    private static String integer(Value.Atom atom) {
        return atom.text().startsWith("0x") ? atom.text() : atom.meaning().toString();
    }

    private static String digits(Value.Atom atom) {
        return atom.type() == Basic.BIG_INTEGER || hasRadix(atom.text())
                ? atom.meaning().toString()
                : atom.text();
    }

    private static Expr floating(double value, String text, Scope scope) {
        if (!Double.isFinite(value)) {
            String name = Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
            return Expr.field(scope.library(Double.class), name);
        }
        String written = hasRadix(text)
                ? new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString()
                : text.substring(text.startsWith("+") ? 1 : 0);
        boolean whole = written.indexOf('.') < 0 && written.indexOf('e') < 0 && written.indexOf('E') < 0;
        return number(whole ? written + ".0" : written);
    }

    private static boolean hasRadix(String text) {
        return text.startsWith("0x") || text.startsWith("0o");
    }

    /** In the largest unit that holds it exactly. */
    private static Expr duration(Duration duration, ClassName type) {
        long seconds = duration.getSeconds();
        if (duration.isZero()) {
            return Expr.field(type, "ZERO");
        }
        if (duration.getNano() == 0) {
            int unit = seconds % 86_400 == 0 ? 86_400 : seconds % 3_600 == 0 ? 3_600 : seconds % 60 == 0 ? 60 : 1;
            String method = unit == 1 ? "ofSeconds" : unit == 60 ? "ofMinutes" : unit == 3_600 ? "ofHours" : "ofDays";
            return Expr.call(type, method, amount(seconds / unit));
        }
        if (seconds != (int) seconds) {
            return Expr.call(type, "ofSeconds", amount(seconds), amount(duration.getNano()));
        }
        return duration.getNano() % 1_000_000 == 0
                ? Expr.call(type, "ofMillis", amount(duration.toMillis()))
                : Expr.call(type, "ofNanos", amount(duration.toNanos()));
    }

    private static Expr amount(long amount) {
        return number(amount == (int) amount ? amount : amount + "L");
    }
}
