package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.templates.TemplateFinder;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a holder, which mirrors the file's nesting whatever its shape. */
final class HolderBuilder {
    private final Outline outline;
    private final TypedValues typed;
    private final Problems problems;
    private final AnnotationBinder annotations;
    private final TemplateFinder templates;

    HolderBuilder(Outline outline, TypedValues typed, Problems problems) {
        this.outline = outline;
        this.typed = typed;
        this.problems = problems;
        annotations = new AnnotationBinder(outline, problems);
        templates = new TemplateFinder(outline, typed, List.of(), problems);
    }

    HolderTree build(ReferenceResolver linker) {
        List<Value> keys = keys();
        List<Value> flat =
                switch (outline.shape()) {
                    case KEYS -> keys;
                    case VALUES -> typed.ownValues();
                    case TABLE, TREE -> null;
                };
        List<HolderTree.Part> parts = new ArrayList<>();
        for (Item item : outline.top()) {
            parts.add(
                    flat == null
                            ? part(item, List.of())
                            : constant(item, flat.get(parts.size()), templates.holesOf(item, List.of())));
        }
        Holder root = new Holder("", outline.root().label(), Doc.NONE, Nesting.TOP, parts);
        List<Value> values = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        for (Constant constant : root.constantsAtAnyDepth()) {
            values.add(constant.value());
            types.add(constant.value().type());
        }
        return new HolderTree(
                linker.header(types, values, annotations.all(null, List.of()), templates.finish()),
                root,
                outline.rules().keyType(),
                keys,
                flat == null ? null : TypedValues.commonType(flat),
                flat != null && !outline.settings().hasOverrides() && areDistinct(flat),
                outline.settings().api().inline(),
                outline.settings().api().views(),
                Definition.nestedIn(types));
    }

    private List<Value> keys() {
        List<Value> keys = new ArrayList<>();
        Map<Object, Item> seen = new HashMap<>();
        for (Item item : outline.top()) {
            Value key = typed.key(item.key());
            Item earlier = seen.putIfAbsent(key.identity(), item);
            if (earlier != null) {
                problems.clash(
                        item.key().at(),
                        "the key " + Texts.quote(item.key().text()) + " means the same as another",
                        earlier.key().at(),
                        "remove one of them");
            }
            keys.add(key);
        }
        return keys;
    }

    private HolderTree.Part part(Item item, List<Rule<TypeExpression>> holesAbove) {
        List<Rule<TypeExpression>> holes = templates.holesOf(item, holesAbove);
        if (!item.isBranch()) {
            return constant(item, typed.constant(item), holes);
        }
        Nesting nesting = item.path().nesting();
        List<HolderTree.Part> parts = new ArrayList<>();
        for (Item child : outline.children(item, nesting)) {
            parts.add(part(child, holes));
        }
        noteEffects(item);
        return new Holder(item.key().text(), item.path().label(), item.doc(), nesting, parts);
    }

    private Constant constant(Item item, Value value, List<Rule<TypeExpression>> holes) {
        noteEffects(item);
        Value plain = typed.plain(item, value);
        return new Constant(
                item.key().text(),
                item.path().label(),
                item.doc(),
                value,
                plain,
                typed.declared(item, plain, value),
                templates.ofConstant(item, holes));
    }

    private void noteEffects(Item item) {
        annotations.addMember(item);
        outline.effects().noteName(item.path());
        outline.effects().note(item.settings(), Directive.DOC, Directive.DEPRECATED);
    }

    /**
     * Whether no two values are equal. A {@code Pattern} has no equality, so a value with one never counts as distinct.
     */
    private static boolean areDistinct(List<Value> values) {
        Set<Object> seen = new HashSet<>();
        for (Value value : values) {
            if (!seen.add(value.identity())
                    || value.type().innermostAtAnyDepth().contains(ScalarType.PATTERN)) {
                return false;
            }
        }
        return true;
    }
}
