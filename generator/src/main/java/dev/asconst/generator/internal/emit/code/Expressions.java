package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns values into expressions, none of them heavier than a method allows. */
public final class Expressions {
    /** Past these, javac takes seconds or minutes to infer a type argument, so it is spelt out. */
    private static final int MOST_INFERRED_ITEMS = 20;

    private static final int MOST_INFERRED_HEIGHT = 3;
    private static final Expr NULL = Expr.plain("null", 1);

    private final Scope scope;
    private final Parts parts;
    private final Frozen frozen;

    public Expressions(Helpers helpers) {
        scope = helpers.scope();
        parts = new Parts(scope, helpers);
        frozen = new Frozen(scope, helpers);
    }

    public Scope scope() {
        return scope;
    }

    public Parts parts() {
        return parts;
    }

    public Frozen frozen() {
        return frozen;
    }

    /** The helper classes that the expressions call. Ask once they have all been made. */
    public List<TypeSpec> helpers() {
        List<TypeSpec> helpers = new ArrayList<>(parts.build());
        helpers.addAll(frozen.build());
        return helpers;
    }

    public List<Expr> of(List<? extends Value> values) {
        List<Expr> expressions = new ArrayList<>(values.size());
        for (Value value : values) {
            expressions.add(of(value));
        }
        return expressions;
    }

    /** Expressions for one class, which together weigh no more than its capacity. */
    public List<Expr> fitted(List<Value> values, int capacity) {
        List<Type> types = new ArrayList<>();
        for (Value value : values) {
            types.add(value.type());
        }
        return parts.fit(of(values), types, capacity);
    }

    public Expr of(Value value) {
        if (value instanceof Value.Atom atom) {
            return Literals.of(atom, scope);
        }
        if (value instanceof Value.Local local) {
            return Expr.plain(local.path(), Expr.REFERENCE);
        }
        if (value instanceof Value.Link link) {
            return Expr.field(scope.type(link.type()), link.constant());
        }
        if (value instanceof Value.Dictionary dictionary) {
            return map(dictionary);
        }
        if (!(value instanceof Value.Composite composite)) {
            return NULL;
        }
        if (!(composite.type() instanceof Container container)) {
            return record((Type.Struct) composite.type(), of(composite.parts()));
        }
        List<Value> items = composite.parts();
        if (container.kind() == Kind.OPTIONAL) {
            return factory(Optional.class, items.isEmpty() ? "empty" : "of", container.item(), of(items));
        }
        if (container.kind() == Kind.SET && items.size() <= 1) {
            return factory(Set.class, "of", container.item(), of(items));
        }
        Expr list = list(container.item(), items, this::of);
        if (container.kind() != Kind.SET) {
            return list;
        }
        Expr ordered = Expr.create(scope.library(LinkedHashSet.class), true, List.of(list));
        return Expr.call(scope.library(Collections.class), "unmodifiableSet", ordered);
    }

    /** The same value, in a form that javac does not copy into callers. */
    public Expr opaque(Value.Atom atom) {
        return Expr.call(scope.boxed(atom.type()), "valueOf", of(atom));
    }

    public Expr record(Type.Struct type, List<Expr> arguments) {
        List<Type> types = new ArrayList<>();
        for (Field field : type.fields()) {
            types.add(field.type());
        }
        return Expr.create(scope.type(type), false, parts.fit(arguments, types, Parts.EXPRESSION_CAPACITY));
    }

    public Expr list(Type item, List<Expr> items) {
        return list(item, items, Function.identity());
    }

    private <T> Expr list(Type item, List<T> items, Function<T, Expr> asExpression) {
        Runs runs = new Runs(parts, item, run -> shortList(item, run));
        for (T each : items) {
            runs.add(asExpression.apply(each));
        }
        List<Expr> whole = runs.whole();
        return whole == null ? runs.joined(frozen) : shortList(item, whole);
    }

    private Expr shortList(Type item, List<Expr> items) {
        for (Expr expression : items) {
            if (expression == NULL) {
                // A lone null would be taken for the varargs array itself.
                String cast = "(" + scope.name(Object.class) + ") null";
                List<Expr> arguments = items.size() > 1 ? items : List.of(Expr.plain(cast, Expr.LITERAL));
                return Expr.spread(frozen.use(Frozen.Method.LIST), "list", arguments, false);
            }
        }
        return factory(List.class, "of", item, items);
    }

    private Expr map(Value.Dictionary dictionary) {
        if (dictionary.keys().isEmpty()) {
            return Expr.call(scope.library(Map.class), "of");
        }
        Runs runs = new Runs(parts, Basic.ANY, run -> Expr.spread(frozen.use(Frozen.Method.LIST), "list", run, true));
        for (int i = 0; i < dictionary.keys().size(); i++) {
            runs.add(
                    Strings.of(dictionary.keys().get(i), scope),
                    of(dictionary.values().get(i)));
        }
        List<Expr> whole = runs.whole();
        return whole == null
                ? Expr.call(frozen.use(Frozen.Method.MAP_OF_LIST), "mapOf", runs.joined(frozen))
                : Expr.spread(frozen.use(Frozen.Method.MAP), "map", whole, true);
    }

    private Expr factory(Class<?> owner, String method, Type item, List<Expr> items) {
        Expr inferred = Expr.call(scope.library(owner), method, items);
        boolean varied = !(item instanceof Basic || item instanceof Type.Struct) || item == Basic.ANY;
        boolean hard = varied && (items.size() > MOST_INFERRED_ITEMS || inferred.height() > MOST_INFERRED_HEIGHT);
        return hard ? Expr.call(scope.generic(owner, scope.boxed(item)), method, items) : inferred;
    }
}
