package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * The one way in which every style stays within the JVM's limits: an expression that does not fit where it stands
 * moves to a method of a helper class. Each helper has its own 64 KB a method and 65,535 constant pool entries.
 */
public final class SizeSplitter {
    /** The weight that one class may carry. The rest is left for what is not counted, such as method names. */
    public static final int CLASS_CAPACITY = 56_000;

    /** The weight that one expression may have. */
    public static final int EXPRESSION_CAPACITY = 50_000;

    /** The weight of the call that takes a moved expression's place. */
    public static final int MOVED = Expression.REFERENCE;

    private final HelperClasses helpers;
    private final List<TypeSpec.Builder> classes = new ArrayList<>();
    private int weight;
    private int methods;
    private int moves;

    SizeSplitter(HelperClasses helpers) {
        this.helpers = helpers;
    }

    /** Moves an expression away, and returns the call that gives its value. */
    public Expression move(Expression expression, TypeName type) {
        if (classes.isEmpty() || weight + expression.weight() > CLASS_CAPACITY) {
            classes.add(helpers.start(
                    "Part" + (classes.size() + 1), "Data that the JVM's size limits keep out of its own class."));
            weight = 0;
            methods = 0;
        }
        moves++;
        weight += expression.weight() + MOVED;
        String name = "data" + ++methods;
        classes.get(classes.size() - 1)
                .addMethod(MethodSpec.methodBuilder(name)
                        .addModifiers(Modifier.STATIC)
                        .returns(type)
                        .addCode(
                                "return $L;\n",
                                ExpressionWriter.write(expression, helpers.depth() + 2, "return ".length()))
                        .build());
        return Expression.call(helpers.name("Part" + classes.size()), name);
    }

    /** Moves the heaviest of these away, until together they weigh no more than the capacity. */
    public List<Expression> fit(List<Expression> expressions, IntFunction<TypeName> types, int capacity) {
        long total = 0;
        for (Expression expression : expressions) {
            total += expression.weight();
        }
        if (total <= capacity) {
            return expressions;
        }
        List<Expression> fitted = new ArrayList<>(expressions);
        List<Integer> heaviestFirst = IntStream.range(0, fitted.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -expressions.get(i).weight()))
                .toList();
        for (int i : heaviestFirst) {
            if (total > capacity && expressions.get(i).weight() > MOVED) {
                fitted.set(i, move(expressions.get(i), types.apply(i)));
                total -= expressions.get(i).weight() - MOVED;
            }
        }
        return fitted;
    }

    /** How many expressions have been moved so far. */
    public int moves() {
        return moves;
    }

    void declareIn(TypeSpec.Builder host) {
        for (TypeSpec.Builder builder : classes) {
            host.addType(builder.build());
        }
    }
}
