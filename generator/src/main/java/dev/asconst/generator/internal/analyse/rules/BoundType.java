package dev.asconst.generator.internal.analyse.rules;

import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type.Kind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The type that is declared for one position in the data, if any. The order of precedence is here alone: the type of
 * the list, map or tuple around it; else the rule with the fewest stars; else, for a member's value, {@code value};
 * else that of the value which a lone placeholder stands for.
 */
public final class BoundType {
    /** A position that no rule reaches. */
    public static final BoundType NONE = new BoundType(PathRules.Cursor.none(), null, null);

    private final PathRules.Cursor<TypeExpression> cursor;
    private final @Nullable TypeExpression declared;
    private final PathRules.@Nullable Bound<TypeExpression> rule;

    /** Whether the type is that of the value which a placeholder here stands for. */
    private final boolean isBorrowed;

    private BoundType(
            PathRules.Cursor<TypeExpression> cursor,
            @Nullable TypeExpression declared,
            PathRules.@Nullable Bound<TypeExpression> rule) {
        this(cursor, declared, rule, false);
    }

    private BoundType(
            PathRules.Cursor<TypeExpression> cursor,
            @Nullable TypeExpression declared,
            PathRules.@Nullable Bound<TypeExpression> rule,
            boolean isBorrowed) {
        this.isBorrowed = isBorrowed;
        this.cursor = cursor;
        this.declared = declared;
        this.rule = rule;
    }

    static BoundType top(PathRules<TypeExpression> rules) {
        return new BoundType(rules.start(), null, null);
    }

    /** A position whose type is given with it, and that no rule reaches. */
    static BoundType fixed(TypeExpression type) {
        return new BoundType(PathRules.Cursor.none(), type, null);
    }

    public @Nullable TypeExpression declared() {
        return declared;
    }

    /** The entry of {@code $types} that is for this very position. */
    public PathRules.@Nullable Bound<TypeExpression> rule() {
        return rule;
    }

    public BoundType key(String key) {
        return enter(cursor.key(key), itemOf(true));
    }

    BoundType row(String key) {
        return enter(cursor.row(key), null);
    }

    BoundType any() {
        return enter(cursor.any(), itemOf(true));
    }

    /** A list's item. Its index matters only in a tuple. */
    public BoundType item(int index) {
        boolean tuple = declared != null
                && declared.withoutOptional() instanceof TypeExpression.Tuple parts
                && index < parts.items().size();
        return enter(
                cursor.items(),
                tuple
                        ? ((TypeExpression.Tuple)
                                        Objects.requireNonNull(declared).withoutOptional())
                                .items()
                                .get(index)
                        : itemOf(false));
    }

    BoundType or(PathRules.@Nullable Bound<TypeExpression> fallback) {
        return (declared != null && !isBorrowed) || fallback == null
                ? this
                : new BoundType(cursor, fallback.value(), fallback);
    }

    /** This position, as one that holds a copy of the value in another. */
    BoundType copying(BoundType origin) {
        return declared != null
                ? this
                : new BoundType(cursor.with(origin.cursor), origin.declared, null, origin.declared != null);
    }

    public boolean isBorrowed() {
        return isBorrowed;
    }

    /** Every entry that matches here, also those that lose. */
    List<PathRules.Bound<TypeExpression>> matches() {
        return cursor.matches();
    }

    private @Nullable TypeExpression itemOf(boolean map) {
        TypeExpression outer = declared == null ? null : declared.withoutOptional();
        if (outer instanceof TypeExpression.Container container) {
            return (container.kind() == Kind.MAP) == map ? container.item() : null;
        }
        return outer instanceof TypeExpression.Simple simple && simple.type() == ScalarType.ANY ? outer : null;
    }

    private BoundType enter(PathRules.Cursor<TypeExpression> next, @Nullable TypeExpression inherited) {
        List<PathRules.Bound<TypeExpression>> matches = inherited == null ? next.matches() : List.of();
        if (!matches.isEmpty()) {
            return new BoundType(next, matches.get(0).value(), matches.get(0));
        }
        return next == cursor && inherited == declared && !isBorrowed ? this : new BoundType(next, inherited, null);
    }
}
