package dev.asconst.generator.internal.emit.code;

import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the items of a list or a map. Each time that they would outgrow an expression, those so far move to a
 * helper, so that however long the list is, few of its expressions are in memory at once.
 */
final class Runs {
    private final Parts parts;
    private final Type listType;
    private final Function<List<Expr>, Expr> asList;
    private final List<Expr> moved = new ArrayList<>();
    private List<Expr> run = new ArrayList<>();
    private int weight;

    Runs(Parts parts, Type item, Function<List<Expr>, Expr> asList) {
        this.parts = parts;
        this.asList = asList;
        listType = new Type.Container(Type.Kind.LIST, item);
    }

    /** Adds items that stay together: one, or a key and its value. */
    void add(Expr... items) {
        int more = Expr.weightOf(Arrays.asList(items)) + items.length * Expr.SLOT;
        if (!run.isEmpty() && weight + more > Parts.EXPRESSION_CAPACITY) {
            moveRun();
        }
        Collections.addAll(run, items);
        weight += more;
    }

    /** All the items, if they fit in one expression; else null. */
    @Nullable
    List<Expr> whole() {
        return moved.isEmpty() ? run : null;
    }

    /** The list of all the items, when they do not fit. */
    Expr joined(Frozen frozen) {
        moveRun();
        return Expr.spread(frozen.use(Frozen.Method.CONCAT), "concat", moved, false);
    }

    private void moveRun() {
        moved.add(parts.move(asList.apply(run), listType));
        run = new ArrayList<>();
        weight = 0;
    }
}
