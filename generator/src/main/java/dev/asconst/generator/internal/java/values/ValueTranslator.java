package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JdkNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.model.Value.Composite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns values into expressions, none of them heavier than a method allows, and gathers the helpers they call. */
public final class ValueTranslator {
    /** The most items whose type javac is left to infer. With more it takes seconds or minutes. */
    private static final int MAX_INFERRED_ITEMS = 20;

    private static final int MAX_INFERRED_HEIGHT = 3;
    private static final Expression NULL = Expression.plain("null", 1);

    private final HelperClasses helpers;
    private final Scope scope;
    private final SizeSplitter overflow;
    private final CollectionHelpers collections;
    private final VariableHelpers variables;
    private final UriHelpers uris;

    public ValueTranslator(HelperClasses helpers) {
        this.helpers = helpers;
        scope = helpers.scope();
        overflow = new SizeSplitter(helpers);
        collections = new CollectionHelpers(helpers);
        variables = new VariableHelpers(helpers);
        uris = new UriHelpers(helpers);
    }

    public Scope scope() {
        return scope;
    }

    public HelperClasses helpers() {
        return helpers;
    }

    public SizeSplitter overflow() {
        return overflow;
    }

    public CollectionHelpers collections() {
        return collections;
    }

    public VariableHelpers variables() {
        return variables;
    }

    public UriHelpers uris() {
        return uris;
    }

    /** Completes the type that the helpers live in. */
    public TypeSpec.Builder complete(TypeSpec.Builder host) {
        overflow.declareIn(host);
        collections.declareIn(host);
        uris.declareIn(host);
        return host;
    }

    public List<Expression> of(List<? extends Value> values) {
        List<Expression> expressions = new ArrayList<>(values.size());
        for (Value value : values) {
            expressions.add(of(value));
        }
        return expressions;
    }

    public Expression of(Value value) {
        if (value instanceof Atom atom) {
            return ScalarExpressions.of(atom, scope);
        }
        if (value instanceof Value.Link link) {
            return link(link);
        }
        if (value instanceof Value.Loaded loaded) {
            return variables.of(loaded);
        }
        if (value instanceof Value.Dictionary dictionary) {
            return map(dictionary.type().item(), dictionary.keys(), of(dictionary.values()));
        }
        if (!(value instanceof Composite composite)) {
            return NULL;
        }
        List<Value> items = composite.parts();
        if (composite.type() instanceof Type.Box) {
            return of(composite.unboxed());
        }
        if (!(composite.type() instanceof Container container)) {
            return record((Type.RecordType) composite.type(), items);
        }
        if (container.kind() == Kind.OPTIONAL) {
            return factory(Optional.class, items.isEmpty() ? "empty" : "of", container.item(), of(items));
        }
        if (container.kind() == Kind.SET && items.size() <= 1 && !items.contains(Value.Nothing.NULL)) {
            return factory(Set.class, "of", container.item(), of(items));
        }
        Expression list = list(container.item(), items, this::of);
        if (container.kind() != Kind.SET) {
            return list;
        }
        Expression ordered = Expression.create(scope.library(LinkedHashSet.class), true, List.of(list));
        return Expression.call(scope.library(Collections.class), "unmodifiableSet", ordered);
    }

    /** Whether an expression starts with a call to one of the helpers. */
    public boolean callsHelper(Expression expression) {
        TypeName head =
                expression.head() instanceof ParameterizedTypeName generic ? generic.rawType() : expression.head();
        return expression.form() != Expression.Form.NEW
                && head instanceof ClassName owner
                && JdkNames.packageOf(
                                owner.simpleName().substring(owner.simpleName().lastIndexOf('.') + 1))
                        == null;
    }

    /** A value in a form that javac does not copy into callers. */
    public Expression opaque(Atom atom) {
        return Expression.call(scope.boxed(atom.type()), "valueOf", of(atom));
    }

    private Expression link(Value.Link link) {
        TypeName type = link.type() instanceof Type.JavaClassType existing
                ? scope.other(JavaClass.parse(existing.name()))
                : scope.type(link.type());
        if (link.type() instanceof Type.InlineEnum choice
                && scope.isObscured(scope.top().nested(choice.nesting()))) {
            return Expression.call(
                    scope.library(Enum.class),
                    "valueOf",
                    Expression.field(type, "class"),
                    ScalarExpressions.text(link.constant(), scope));
        }
        return Expression.field(type, link.constant());
    }

    private Expression record(Type.RecordType type, List<Value> values) {
        Sparseness fields = Sparseness.of(type);
        return withOptionals(
                scope.type(type), fields, values, field -> "with" + field.name().title(), false);
    }

    /**
     * An object made of the values that are required, and then a call for each of the others that is there.
     *
     * @param unwrapped whether those calls take what is inside the optional
     */
    public Expression withOptionals(
            TypeName type, Sparseness fields, List<Value> values, Function<Field, String> setter, boolean unwrapped) {
        List<Value> present = new ArrayList<>(values.size());
        for (int index : fields.required()) {
            present.add(values.get(index));
        }
        List<String> setters = new ArrayList<>();
        for (int index : fields.optional()) {
            if (!values.get(index).isAbsent()) {
                setters.add(setter.apply(fields.all().get(index)));
                present.add(unwrapped ? values.get(index).withoutOptional() : values.get(index));
            }
        }
        List<Expression> code = fitted(present, SizeSplitter.EXPRESSION_CAPACITY);
        int required = fields.required().size();
        return Expression.create(type, false, code.subList(0, required))
                .then(setters, code.subList(required, code.size()));
    }

    /** Expressions that together weigh no more than a capacity. */
    public List<Expression> fitted(List<Value> values, int capacity) {
        return overflow.fit(of(values), i -> scope.type(values.get(i).type()), capacity);
    }

    public Expression list(Type item, List<Expression> items) {
        return list(item, items, Function.identity());
    }

    /** A list of a helper's type, whose items need no inference. */
    public Expression list(TypeName item, List<Expression> items) {
        return chunked(
                () -> item,
                items,
                Function.identity(),
                chunk -> Expression.call(scope.library(List.class), "of", chunk));
    }

    private <T> Expression list(Type item, List<T> items, Function<T, Expression> translate) {
        return chunked(() -> scope.boxed(item), items, translate, chunk -> shortList(item, chunk));
    }

    /** Splits a long list's items among helper methods as they come, so that few are in memory at once. */
    private <T> Expression chunked(
            Supplier<TypeName> item,
            List<T> items,
            Function<T, Expression> translate,
            Function<List<Expression>, Expression> asList) {
        List<Expression> moved = new ArrayList<>();
        List<Expression> chunk = new ArrayList<>();
        int weight = 0;
        for (T each : items) {
            Expression next = translate.apply(each);
            if (!chunk.isEmpty() && weight + next.weight() + Expression.SLOT > SizeSplitter.EXPRESSION_CAPACITY) {
                moved.add(overflow.move(asList.apply(chunk), scope.generic(List.class, item.get())));
                chunk = new ArrayList<>();
                weight = 0;
            }
            chunk.add(next);
            weight += next.weight() + Expression.SLOT;
        }
        if (moved.isEmpty()) {
            return asList.apply(chunk);
        }
        moved.add(overflow.move(asList.apply(chunk), scope.generic(List.class, item.get())));
        return Expression.spread(collections.require(CollectionHelpers.Method.CONCAT), "concat", moved, false);
    }

    private Expression shortList(Type item, List<Expression> items) {
        for (Expression expression : items) {
            if (expression == NULL) {
                // A lone null would be taken for the varargs array itself.
                List<Expression> arguments = items.size() > 1
                        ? items
                        : List.of(Expression.plain("(" + scope.library(Object.class) + ") null", Expression.LITERAL));
                return Expression.spread(collections.require(CollectionHelpers.Method.LIST), "list", arguments, false);
            }
        }
        return factory(List.class, "of", item, items);
    }

    public Expression map(Type item, List<String> keys, List<Expression> values) {
        if (keys.isEmpty()) {
            return Expression.call(scope.library(Map.class), "of");
        }
        List<Expression> texts = new ArrayList<>(keys.size());
        List<Expression> arguments = new ArrayList<>();
        long weight = 0;
        for (String key : keys) {
            Expression text = ScalarExpressions.text(key, scope);
            List<Expression> pair = List.of(text, values.get(texts.size()));
            texts.add(text);
            weight += Expression.weightOf(pair)
                    + Expression.SLOT
                    + (item == ScalarType.ANY ? Expression.SLOT : Expression.REFERENCE);
            if (weight <= SizeSplitter.EXPRESSION_CAPACITY) {
                arguments.addAll(
                        item == ScalarType.ANY
                                ? pair
                                : List.of(Expression.call(scope.library(Map.class), "entry", pair)));
            }
        }
        if (weight > SizeSplitter.EXPRESSION_CAPACITY) {
            List<Expression> lists = overflow.fit(
                    List.of(list(ScalarType.STRING, texts), list(item, values)),
                    i -> scope.type(Type.list(i == 0 ? ScalarType.STRING : item)),
                    SizeSplitter.EXPRESSION_CAPACITY);
            return Expression.call(collections.require(CollectionHelpers.Method.ZIP), "zip", lists);
        }
        if (item == ScalarType.ANY) {
            return Expression.spread(collections.require(CollectionHelpers.Method.MAP), "map", arguments, true);
        }
        ClassName owner = collections.require(CollectionHelpers.Method.MAP_OF);
        Expression inferred = Expression.spread(owner, "mapOf", arguments, false);
        return isHardToInfer(inferred)
                ? Expression.spread(ParameterizedTypeName.get(owner, scope.boxed(item)), "mapOf", arguments, false)
                : inferred;
    }

    private Expression factory(Class<?> owner, String method, Type item, List<Expression> items) {
        Expression inferred = Expression.call(scope.library(owner), method, items);
        boolean varied = !(item instanceof ScalarType || item instanceof Type.Nested) || item == ScalarType.ANY;
        return varied && isHardToInfer(inferred)
                ? Expression.call(scope.generic(owner, scope.boxed(item)), method, items)
                : inferred;
    }

    private static boolean isHardToInfer(Expression call) {
        return call.arguments().size() > MAX_INFERRED_ITEMS || call.height() > MAX_INFERRED_HEIGHT;
    }
}
