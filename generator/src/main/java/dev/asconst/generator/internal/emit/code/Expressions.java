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
        List<Expr> items = of(composite.parts());
        if (!(composite.type() instanceof Container container)) {
            return record((Type.Struct) composite.type(), items);
        }
        return switch (container.kind()) {
            case OPTIONAL -> factory(Optional.class, items.isEmpty() ? "empty" : "of", container.item(), items);
            case SET -> set(container.item(), items);
            case LIST, MAP -> list(container.item(), items);
        };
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
        List<List<Expr>> runs = Parts.runs(items, 1);
        if (runs.size() == 1) {
            return shortList(item, items);
        }
        List<Expr> calls = new ArrayList<>();
        for (List<Expr> run : runs) {
            calls.add(parts.move(shortList(item, run), new Container(Kind.LIST, item)));
        }
        return Expr.spread(frozen.use(Frozen.Method.CONCAT), "concat", calls, false);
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

    private Expr set(Type item, List<Expr> items) {
        if (items.size() <= 1) {
            return factory(Set.class, "of", item, items);
        }
        Expr ordered = Expr.create(scope.library(LinkedHashSet.class), true, List.of(list(item, items)));
        return Expr.call(scope.library(Collections.class), "unmodifiableSet", ordered);
    }

    private Expr map(Value.Dictionary dictionary) {
        if (dictionary.keys().isEmpty()) {
            return Expr.call(scope.library(Map.class), "of");
        }
        List<Expr> pairs = new ArrayList<>();
        for (int i = 0; i < dictionary.keys().size(); i++) {
            pairs.add(Strings.of(dictionary.keys().get(i), scope));
            pairs.add(of(dictionary.values().get(i)));
        }
        List<List<Expr>> runs = Parts.runs(pairs, 2);
        if (runs.size() == 1) {
            return Expr.spread(frozen.use(Frozen.Method.MAP), "map", pairs, true);
        }
        List<Expr> calls = new ArrayList<>();
        for (List<Expr> run : runs) {
            Expr list = Expr.spread(frozen.use(Frozen.Method.LIST), "list", run, true);
            calls.add(parts.move(list, new Container(Kind.LIST, Basic.ANY)));
        }
        Expr all = Expr.spread(frozen.use(Frozen.Method.CONCAT), "concat", calls, false);
        return Expr.call(frozen.use(Frozen.Method.MAP_OF_LIST), "mapOf", all);
    }

    private Expr factory(Class<?> owner, String method, Type item, List<Expr> items) {
        Expr inferred = Expr.call(scope.library(owner), method, items);
        boolean varied = !(item instanceof Basic || item instanceof Type.Struct) || item == Basic.ANY;
        boolean hard = varied && (items.size() > MOST_INFERRED_ITEMS || inferred.height() > MOST_INFERRED_HEIGHT);
        return hard ? Expr.call(scope.generic(owner, scope.boxed(item)), method, items) : inferred;
    }
}
