package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.MethodNames;
import dev.asconst.generator.internal.java.names.Nullness;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.java.syntax.RowWriter;
import dev.asconst.generator.internal.java.values.HelperClasses;
import dev.asconst.generator.internal.java.values.ScalarExpressions;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes a holder. A compile-time constant cannot move to a helper, so a class with more than its constant pool can
 * take inherits the first of them from package-private superclasses.
 */
public final class HolderEmitter {
    /** The constant pool entries of a nested type, or of a compile-time constant. */
    private static final int ENTRY_WEIGHT = 3;

    /** The constant pool entries of any other field, without its value. */
    private static final int FIELD_WEIGHT = 8;

    /** The constant pool entries of a template's method. */
    private static final int METHOD_WEIGHT = 5;

    private final HolderTree tree;
    private final Scope scope;
    private final UserAnnotations user;
    private final int typeCount;
    private final boolean inherits;
    private final ValueTranslator values;
    private final NestedTypes nested;
    private final Layout layout;
    private final Set<String> declared = new HashSet<>();
    private final List<TypeSpec> superclasses = new ArrayList<>();

    private HolderEmitter(HolderTree tree, UserAnnotations user, Scope scope, Layout layout) {
        this.layout = layout;
        this.user = user;
        this.tree = tree;
        this.scope = scope;
        List<Holder> holders = tree.holders();
        typeCount = holders.size() + tree.nestedTypes().size();
        inherits = holders.stream().anyMatch(holder -> slices(holder).size() > 1);
        values = new ValueTranslator(new HelperClasses(scope, scope.top(), inherits));
        nested = new NestedTypes(tree, null, values, layout);
        holders.forEach(
                holder -> declared.add(scope.top().nested(holder.nesting()).binary()));
        tree.nestedTypes()
                .forEach(type -> declared.add(scope.top().nested(type.nesting()).binary()));
    }

    /** The holder, and then any superclasses, each for a file of its own. */
    public static List<TypeSpec> emit(HolderTree tree, UserAnnotations user, Scope scope, Layout layout) {
        return new HolderEmitter(tree, user, scope, layout).emit();
    }

    private List<TypeSpec> emit() {
        TypeSpec.Builder top = Declarations.top(
                        TypeSpec.classBuilder(scope.top().simple()),
                        tree.header(),
                        reachesDeprecated() ? List.of("deprecation") : List.of(),
                        List.of(),
                        user,
                        scope)
                .addModifiers(Modifier.FINAL);
        if (tree.views()) {
            HolderViews views = new HolderViews(tree, values);
            fill(top, tree.root(), views.weightInHolder());
            views.declareIn(top);
        } else {
            fill(top, tree.root(), 0);
        }
        List<TypeSpec> types = new ArrayList<>(List.of(values.complete(top).build()));
        types.addAll(superclasses);
        return types;
    }

    /** Whether the code names something deprecated in another top-level class, where javac would warn. */
    private boolean reachesDeprecated() {
        return tree.header().usesDeprecated()
                || (inherits
                        && (tree.header().doc().isDeprecated()
                                || tree.holders().stream()
                                        .flatMap(holder -> holder.parts().stream())
                                        .anyMatch(part -> part.doc().isDeprecated())));
    }

    private void fill(TypeSpec.Builder type, Holder holder, int reserved) {
        JavaClass self = scope.top().nested(holder.nesting());
        List<List<Constant>> slices = slices(holder);
        TypeName superclass = ClassName.OBJECT;
        for (List<Constant> slice : slices.subList(0, slices.size() - 1)) {
            String name = scope.helper(scope.top().simple() + "_Constants" + (superclasses.size() + 1));
            TypeSpec.Builder part = scope.marked(TypeSpec.classBuilder(name))
                    .addJavadoc(
                            "$L\n",
                            "Constants that {@code " + self.simple() + "} inherits, as one class cannot hold them all.")
                    .addAnnotations(Suppressions.of(scope, reachesDeprecated() ? List.of("deprecation") : List.of()))
                    .addAnnotations(Nullness.marked(scope))
                    .addModifiers(Modifier.ABSTRACT)
                    .superclass(superclass);
            layout.addFields(
                    part, fields(slice, SizeSplitter.CLASS_CAPACITY, new JavaClass(self.packageName(), List.of(name))));
            superclasses.add(part.build());
            superclass = Scope.spelt(name);
        }
        layout.addFields(type, fields(slices.get(slices.size() - 1), capacity(holder) - reserved, self));
        type.superclass(superclass).addMethod(Declarations.privateConstructor());
        if (!holder.calls().isEmpty()) {
            TemplateMethods methods = new TemplateMethods(
                    values, self.names().size(), MethodNames.ofHolder(tree.views() && holder == tree.root()));
            for (Constant constant : holder.constants()) {
                TemplateCall call = constant.call();
                if (call != null) {
                    type.addMethod(methods.ofValue(call, constant.doc()));
                }
            }
        }
        for (Holder child : holder.children()) {
            TypeSpec.Builder inner = Declarations.nestedClass(
                    scope.top().nested(child.nesting()),
                    Javadoc.of(
                            child.doc(),
                            "The constants under "
                                    + Javadoc.mention(child.label().path()) + "."),
                    user.on(Annotated.member(child.label()), Declarations.onType(child.doc(), scope), scope));
            fill(inner, child, 0);
            type.addType(inner.build());
        }
        type.addTypes(nested.inside(holder.nesting()));
    }

    /** The constant pool entries left for a class's constants, after those for its methods and nested types. */
    private int capacity(Holder holder) {
        int methods = holder.calls().size();
        return SizeSplitter.CLASS_CAPACITY
                - METHOD_WEIGHT * methods
                - ENTRY_WEIGHT
                        * (holder == tree.root()
                                ? typeCount
                                : Math.min(holder.parts().size(), typeCount));
    }

    /** The constants of each superclass, then those of the holder itself. */
    private List<List<Constant>> slices(Holder holder) {
        List<Constant> constants = holder.constants();
        List<List<Constant>> slices = new ArrayList<>();
        int start = 0;
        int weight = 0;
        for (int i = 0; i < constants.size(); i++) {
            int next = isCompileTime(constants.get(i).value()) ? ENTRY_WEIGHT : FIELD_WEIGHT + SizeSplitter.MOVED;
            if (weight + next > SizeSplitter.CLASS_CAPACITY) {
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

    private RowWriter fields(List<Constant> constants, int capacity, JavaClass owner) {
        List<Expression> computed = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        int left = capacity;
        for (Constant constant : constants) {
            Value value = constant.value();
            left -= isCompileTime(value) ? ENTRY_WEIGHT : FIELD_WEIGHT;
            if (!isCompileTime(value)) {
                computed.add(
                        ScalarExpressions.isCompileTimeConstant(value)
                                ? values.opaque((Atom) value)
                                : values.of(value));
                types.add(value.type());
            }
        }
        Iterator<Expression> fitted = values.overflow()
                .fit(computed, i -> scope.type(types.get(i)), left)
                .iterator();
        RowWriter fields = new RowWriter(owner.names().size(), name -> owner.nameFor(name.simpleNames(), declared));
        for (Constant constant : constants) {
            Expression value = isCompileTime(constant.value()) ? values.of(constant.value()) : fitted.next();
            fields.addField(
                    constant.doc(),
                    user.on(Annotated.member(constant.label()), Declarations.deprecation(constant.doc(), scope), scope),
                    scope.type(constant.value().type()),
                    constant.label().constant(),
                    value);
        }
        return fields;
    }

    private boolean isCompileTime(Value value) {
        return tree.inline() && ScalarExpressions.isCompileTimeConstant(value);
    }
}
