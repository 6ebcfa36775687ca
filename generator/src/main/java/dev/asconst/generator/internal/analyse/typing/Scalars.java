package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.tree.DatePattern;
import dev.asconst.generator.internal.tree.Lookalikes;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.EnumSet;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one scalar as one basic type. */
public final class Scalars {
    private Scalars() {}

    /** The type that a scalar has by itself. */
    public static ScalarType ownType(Scalar value) {
        Scalar scalar = value.typedAs();
        return switch (scalar.kind()) {
            case DURATION -> ScalarType.DURATION;
            case SIZE -> ScalarType.SIZE;
            case NULL, STRING -> ScalarType.STRING;
            case BOOLEAN -> ScalarType.BOOLEAN;
            case INTEGER -> Numbers.integerType(scalar.number());
            case DECIMAL ->
                hasLastZero(scalar) || Numbers.exactDouble(scalar.number()) == null
                        ? ScalarType.DECIMAL
                        : ScalarType.DOUBLE;
        };
    }

    /** Whether a double would drop a trailing zero of a scalar. One that is tagged !!float is a double regardless. */
    static boolean hasLastZero(Scalar number) {
        return number.style() != Node.ScalarStyle.TAGGED && Numbers.hasLastZero(number.number());
    }

    /** The one type for scalars that stand together: numbers widen without loss, and other mixtures are text. */
    public static ScalarType commonType(List<Scalar> scalars) {
        Set<ScalarType> types = EnumSet.noneOf(ScalarType.class);
        for (Scalar scalar : scalars) {
            types.add(ownType(scalar));
        }
        if (types.size() == 1) {
            return types.iterator().next();
        }
        if (types.isEmpty() || types.contains(ScalarType.STRING) || types.contains(ScalarType.BOOLEAN)) {
            return ScalarType.STRING;
        }
        if (types.contains(ScalarType.DURATION) || types.contains(ScalarType.SIZE)) {
            return withUnit(types.contains(ScalarType.SIZE) ? ScalarType.SIZE : ScalarType.DURATION, scalars);
        }
        if (!types.contains(ScalarType.DOUBLE) && !types.contains(ScalarType.DECIMAL)) {
            return types.contains(ScalarType.BIG_INTEGER) ? ScalarType.BIG_INTEGER : ScalarType.LONG;
        }
        if (!types.contains(ScalarType.DECIMAL) && scalars.stream().allMatch(scalar -> doubleOf(scalar) != null)) {
            return ScalarType.DOUBLE;
        }
        // A BigDecimal has no infinity, and no sign on zero, which among amounts is no loss.
        boolean areAmounts = scalars.stream().anyMatch(scalar -> hasLastZero(scalar.typedAs()));
        for (Scalar scalar : scalars) {
            Double value = doubleOf(scalar);
            if (value != null && (!Double.isFinite(value) || (value.equals(-0.0) && !areAmounts))) {
                return ScalarType.ANY;
            }
        }
        return ScalarType.DECIMAL;
    }

    private static @Nullable Double doubleOf(Scalar scalar) {
        return Numbers.exactDouble(scalar.typedAs().number());
    }

    /**
     * The common type of scalars of which some have a unit. Plain bytes may stand among sizes, and 0 among durations.
     */
    private static ScalarType withUnit(ScalarType type, List<Scalar> scalars) {
        for (Scalar scalar : scalars) {
            Scalar model = scalar.typedAs();
            if (ownType(model) != type && (model.kind() != ScalarKind.INTEGER || read(model, type) == null)) {
                return ScalarType.STRING;
            }
        }
        return type;
    }

    /** A scalar's text as a value of this type has it: a number with a decimal point, and a date as ISO 8601. */
    public static String plainText(Scalar scalar, ScalarType type) {
        DatePattern dates = scalar.cellFormat().dates();
        LocalDate day = type == ScalarType.DATE && dates != null ? dates.read(scalar.trimmed()) : null;
        if (day != null) {
            return day.toString();
        }
        boolean keepsGroups =
                (type == ScalarType.INT || type == ScalarType.LONG) && ScalarKind.isGrouped(scalar.trimmed());
        return keepsGroups ? scalar.trimmed() : textFor(scalar, type);
    }

    private static String textFor(Scalar scalar, ScalarType type) {
        if (type.isNumeric()) {
            return numberFor(scalar, type);
        }
        return type == ScalarType.STRING || type == ScalarType.ANY || type == ScalarType.PATTERN
                ? scalar.text()
                : scalar.trimmed();
    }

    /** The text to parse for a number. For an integer it drops the .0 that pandas writes in a column with gaps. */
    private static String numberFor(Scalar scalar, ScalarType type) {
        String number = scalar.number();
        boolean isWhole = type.script() == ScalarType.Script.INTEGER
                && scalar.cellFormat().isTable()
                && number.endsWith(".0")
                && number.matches("-?[0-9]+\\.0");
        return isWhole ? number.substring(0, number.length() - ".0".length()) : number;
    }

    /** Returns null if it does not fit. */
    public static @Nullable Atom read(Scalar scalar, ScalarType type) {
        DatePattern dates = scalar.cellFormat().dates();
        String text = textFor(scalar, type);
        try {
            Object meaning =
                    type == ScalarType.DATE && dates != null ? dates.read(scalar.trimmed()) : meaning(text, type);
            return meaning == null ? null : new Atom(type, meaning, plainText(scalar, type));
        } catch (URISyntaxException
                | DateTimeException
                | ArithmeticException
                | IllegalArgumentException
                | IllformedLocaleException e) {
            return null;
        }
    }

    private static @Nullable Object meaning(String text, ScalarType type) throws URISyntaxException {
        return switch (type) {
            case STRING, ANY -> text;
            case BOOLEAN -> Lookalikes.truth(text);
            case INT -> isInteger(text) ? Numbers.integer(text).intValueExact() : null;
            case LONG -> isInteger(text) ? Numbers.integer(text).longValueExact() : null;
            case BIG_INTEGER -> isInteger(text) ? Numbers.integer(text) : null;
            case DOUBLE -> isNumber(text) ? Numbers.exactDouble(text) : null;
            case DECIMAL -> isNumber(text) ? Numbers.decimal(text) : null;
            case DURATION -> JdkValues.duration(text);
            case SIZE -> JdkValues.size(text);
            case TIME -> JdkValues.time(text);
            case PERIOD -> JdkValues.period(text);
            case ZONE -> ZoneId.of(text);
            case LOCALE -> JdkValues.locale(text);
            case CURRENCY -> Currency.getInstance(text);
            case CHARSET -> Charset.forName(text);
            case DATE -> LocalDate.parse(text);
            case INSTANT -> JdkValues.instant(text);
            case URI -> new URI(text);
            // UUID.fromString alone would pad 1-2-3-4-5 with zeros.
            case UUID ->
                text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}") ? UUID.fromString(text) : null;
            case PATTERN -> Pattern.compile(text).pattern();
        };
    }

    static boolean isInteger(String text) {
        return text.length() <= Numbers.LONGEST && ScalarKind.spelledBy(text) == ScalarKind.INTEGER;
    }

    static boolean isNumber(String text) {
        ScalarKind kind = ScalarKind.spelledBy(text);
        return kind == ScalarKind.INTEGER || kind == ScalarKind.DECIMAL;
    }
}
