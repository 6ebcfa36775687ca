package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which every style stays within the JVM's limits: an expression that does not fit where it stands
 * moves to a method of a helper class. Each helper has its own 64 KB a method and 65,535 constant pool entries.
 */
public final class Parts {
    /** The weight that one class may carry. The rest is left for what is not counted, such as method names. */
    public static final int CLASS_CAPACITY = 56_000;
    /** The weight that one expression may have. */
    static final int EXPRESSION_CAPACITY = 50_000;
    /** The weight of the call that takes a moved expression's place. */
    public static final int MOVED = Expr.REFERENCE;

    private final Scope scope;
    private final Helpers helpers;
    private final List<TypeSpec.Builder> classes = new ArrayList<>();
    private @Nullable ClassName current;
    private int weight;
    private int methods;

    Parts(Scope scope, Helpers helpers) {
        this.scope = scope;
        this.helpers = helpers;
    }

    /** Moves an expression away, and returns the call that gives its value. */
    public Expr move(Expr expression, Type type) {
        if (current == null || weight + expression.weight() > CLASS_CAPACITY) {
            current = helpers.name("Part" + (classes.size() + 1));
            classes.add(helpers.start(current, "Data that the JVM's size limits keep out of its own class."));
            weight = 0;
            methods = 0;
        }
        weight += expression.weight() + MOVED;
        String name = "data" + ++methods;
        classes.get(classes.size() - 1)
                .addMethod(MethodSpec.methodBuilder(name)
                        .addModifiers(Modifier.STATIC)
                        .returns(scope.type(type))
                        .addCode("return $L;\n", ExprWriter.write(expression, helpers.depth() + 2, "return ".length()))
                        .build());
        return Expr.call(current, name);
    }

    /** Moves the heaviest of these away, until together they weigh no more than the capacity. */
    public List<Expr> fit(List<Expr> expressions, List<Type> types, int capacity) {
        long total = 0;
        for (Expr expression : expressions) {
            total += expression.weight();
        }
        if (total <= capacity) {
            return expressions;
        }
        List<Expr> fitted = new ArrayList<>(expressions);
        List<Integer> heaviestFirst = IntStream.range(0, fitted.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -expressions.get(i).weight()))
                .toList();
        for (int i : heaviestFirst) {
            if (total > capacity && expressions.get(i).weight() > MOVED) {
                fitted.set(i, move(expressions.get(i), types.get(i)));
                total -= expressions.get(i).weight() - MOVED;
            }
        }
        return fitted;
    }

    List<TypeSpec> build() {
        List<TypeSpec> built = new ArrayList<>();
        for (TypeSpec.Builder builder : classes) {
            built.add(builder.build());
        }
        return built;
    }
}
