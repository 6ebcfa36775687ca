package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expr;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Helpers;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Parts;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes a holder. A compile-time constant cannot move to a helper, so a class with more than its constant pool can
 * take inherits the first of them from package-private superclasses.
 */
final class HolderEmitter {
    /** The constant pool entries of a nested type, or of a compile-time constant. */
    private static final int ENTRY_WEIGHT = 3;
    /** Those of any other field, before its value. */
    private static final int FIELD_WEIGHT = 8;

    private final HolderTree tree;
    private final Scope scope;
    private final int nestedTypes;
    private final boolean inherits;
    private final Helpers helpers;
    private final Expressions expressions;
    private final Records records;
    private final List<TypeSpec> superclasses = new ArrayList<>();

    HolderEmitter(HolderTree tree, Scope scope) {
        this.tree = tree;
        this.scope = scope;
        List<Holder> holders = tree.holders();
        nestedTypes = holders.size() + tree.structs().size();
        boolean anyTooLarge = false;
        for (Holder holder : holders) {
            anyTooLarge |= slices(holder).size() > 1;
        }
        inherits = anyTooLarge;
        helpers = new Helpers(scope, scope.topName(), inherits);
        expressions = new Expressions(helpers);
        records = new Records(tree, expressions);
    }

    List<TypeSpec> emit() {
        TypeSpec.Builder top = TypeSpec.classBuilder(scope.top());
        Declarations.top(top, tree.header(), scope, reachesDeprecated());
        fill(top, tree.root());
        new HolderViews(tree, expressions).addTo(top);
        List<TypeSpec> types =
                new ArrayList<>(List.of(top.addTypes(expressions.helpers()).build()));
        types.addAll(superclasses);
        return types;
    }

    /** javac warns of a deprecated name only outside the top-level class that declares it. */
    private boolean reachesDeprecated() {
        return tree.header().usesDeprecated()
                || (inherits
                        && (tree.header().doc().isDeprecated()
                                || tree.holders().stream()
                                        .anyMatch(holder -> holder.doc().isDeprecated()
                                                || holder.constants().stream()
                                                        .anyMatch(c -> c.doc().isDeprecated()))));
    }

    private void fill(TypeSpec.Builder type, Holder holder) {
        List<List<Constant>> slices = slices(holder);
        TypeName superclass = ClassName.OBJECT;
        for (List<Constant> slice : slices.subList(0, slices.size() - 1)) {
            String name = scope.claim(scope.topName().simple() + "_Constants" + (superclasses.size() + 1));
            superclasses.add(TypeSpec.classBuilder(name)
                    .addJavadoc(
                            "$L\n",
                            "Constants that {@code " + holder.name().simple()
                                    + "} inherits, as one class cannot hold them all.")
                    .addAnnotations(reachesDeprecated() ? List.of(scope.suppress("deprecation")) : List.of())
                    .addModifiers(Modifier.ABSTRACT)
                    .superclass(superclass)
                    .addFields(fields(slice, Parts.CLASS_CAPACITY, 1))
                    .build());
            superclass = Scope.spelt(name);
        }
        type.addModifiers(Modifier.FINAL)
                .superclass(superclass)
                .addFields(fields(
                        slices.get(slices.size() - 1),
                        capacity(holder),
                        holder.name().names().size()))
                .addMethod(Declarations.privateConstructor());
        for (Holder child : holder.children()) {
            TypeSpec.Builder nested =
                    TypeSpec.classBuilder(child.name().simple()).addModifiers(Modifier.PUBLIC, Modifier.STATIC);
            Declarations.describe(
                    nested, child.doc(), "The constants under " + Javadoc.mention(child.path()) + ".", scope);
            fill(nested, child);
            type.addType(nested.build());
        }
        type.addTypes(records.inside(holder.name()));
    }

    /** The top class lists every nested type; the others list their own. */
    private int capacity(Holder holder) {
        int types = holder == tree.root()
                ? nestedTypes
                : holder.children().size() + holder.constants().size();
        return Parts.CLASS_CAPACITY - ENTRY_WEIGHT * Math.min(types, nestedTypes);
    }

    /** The constants of each superclass, then those of the holder itself. */
    private List<List<Constant>> slices(Holder holder) {
        List<Constant> constants = holder.constants();
        List<List<Constant>> slices = new ArrayList<>();
        int start = 0;
        int weight = 0;
        for (int i = 0; i < constants.size(); i++) {
            int next = isCompileTime(constants.get(i).value()) ? ENTRY_WEIGHT : FIELD_WEIGHT + Parts.MOVED;
            if (weight + next > Parts.CLASS_CAPACITY) {
                slices.add(constants.subList(start, i));
                start = i;
                weight = 0;
            }
            weight += next;
        }
        slices.add(constants.subList(start, constants.size()));
        if (weight > capacity(holder)) {
            slices.add(List.of());
        }
        return slices;
    }

    private List<FieldSpec> fields(List<Constant> constants, int capacity, int depth) {
        List<Expr> computed = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        int left = capacity;
        for (Constant constant : constants) {
            Value value = constant.value();
            left -= isCompileTime(value) ? ENTRY_WEIGHT : FIELD_WEIGHT;
            if (!isCompileTime(value)) {
                computed.add(
                        Emitter.isCompileTimeConstant(value)
                                ? expressions.opaque((Value.Atom) value)
                                : expressions.of(value));
                types.add(value.type());
            }
        }
        Iterator<Expr> fitted = expressions.parts().fit(computed, types, left).iterator();
        List<FieldSpec> fields = new ArrayList<>(constants.size());
        for (Constant constant : constants) {
            Expr value = isCompileTime(constant.value()) ? expressions.of(constant.value()) : fitted.next();
            fields.add(Declarations.constant(
                            Modifier.PUBLIC, scope.type(constant.value().type()), constant.name(), value, depth)
                    .addJavadoc(Javadoc.of(constant.doc(), ""))
                    .addAnnotations(Declarations.deprecation(constant.doc(), scope))
                    .build());
        }
        return fields;
    }

    private boolean isCompileTime(Value value) {
        return tree.inline() && Emitter.isCompileTimeConstant(value);
    }
}
