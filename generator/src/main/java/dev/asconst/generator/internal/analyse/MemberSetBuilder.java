package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.templates.TemplateFinder;
import dev.asconst.generator.internal.analyse.typing.TypedValues;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds an enum or a sealed type. The two differ in how they are written, not in what they hold. */
final class MemberSetBuilder {
    /** Every row has every field, so a small file of sparse rows could ask for an endless table. */
    private static final long MAX_CELLS = 2_000_000;

    private final Outline outline;
    private final TypedValues typed;
    private final Problems problems;

    MemberSetBuilder(Outline outline, TypedValues typed, Problems problems) {
        this.outline = outline;
        this.typed = typed;
        this.problems = problems;
    }

    /** Returns null after reporting a set that is empty, or too large to build. */
    @Nullable
    MemberSet build(ReferenceResolver linker, Analyser.Policy policy) {
        if (!hasFairSize()) {
            return null;
        }
        TypedValues.Table table = typed.table();
        List<Member> members = new ArrayList<>();
        AnnotationBinder annotations = new AnnotationBinder(outline, problems);
        TemplateFinder templates = new TemplateFinder(outline, typed, table.fields(), problems);
        for (Item item : outline.members()) {
            annotations.addMember(item);
            members.add(member(item, table.rows().get(members.size()), templates));
        }
        LookupBuilder lookups = new LookupBuilder(outline, table.fields(), members, problems);
        Lookup byKey = lookups.byKey();
        List<Type> types = MemberSet.types(table.fields(), members);
        List<Value> values = new ArrayList<>();
        for (List<Value> row : table.rows()) {
            values.addAll(row);
        }
        MemberSet set = new MemberSet(
                linker.header(types, values, annotations.all(byKey.field(), table.fields()), templates.finish()),
                outline.style(),
                table.fields(),
                members,
                byKey,
                lookups.byFields(),
                lookups.groups(),
                Features.plain(byKey),
                Definition.nestedIn(types));
        return set.with(new FeatureBuilder(outline, set, problems).build(policy));
    }

    private Member member(Item item, List<Value> values, TemplateFinder templates) {
        MemberSettings memberSettings = item.settings();
        outline.effects()
                .note(memberSettings, Directive.DOC, Directive.DEPRECATED, Directive.ALIASES, Directive.PARAMS);
        outline.effects().noteName(item.path());
        List<Atom> aliases = new ArrayList<>();
        for (LocatedText alias : memberSettings.aliases()) {
            aliases.add(typed.key(Scalar.of(alias)));
        }
        List<Field> params = new ArrayList<>();
        if (outline.style() == Style.SEALED) {
            for (Rule<TypeExpression> param : memberSettings.params()) {
                params.add(typed.param(item, param));
            }
        }
        if (!params.isEmpty() && memberSettings.places().has(Directive.ALIASES)) {
            problems.clash(
                    memberSettings.places().at(Directive.ALIASES),
                    "$aliases and $params cannot work together: lookups never return a member with $params",
                    memberSettings.places().at(Directive.PARAMS),
                    "remove one of them");
        }
        return new Member(
                typed.key(item.key()),
                item.path().label(),
                item.doc(),
                values,
                aliases,
                params,
                templates.ofMember(item, params));
    }

    private boolean hasFairSize() {
        String kind = outline.style() == Style.ENUM ? "an enum" : "a sealed type";
        Node data = outline.definition().data().root();
        if (outline.members().isEmpty() && outline.definition().isFromData(data)) {
            problems.error(
                    data.at(),
                    (outline.settings().places().has(Directive.SELECT) ? "this part of the file" : "this file")
                            + " has no rows, and " + kind + " needs at least one member",
                    "name a file that has rows in $from, or add rows to this one");
            return false;
        }
        if (outline.members().isEmpty()) {
            problems.error(
                    outline.definition().address().at(),
                    kind + " needs at least one member",
                    "add one, or remove the file");
            return false;
        }
        if (outline.shape() != Shape.TABLE) {
            return true;
        }
        Set<String> fields = new HashSet<>();
        for (Item row : outline.members()) {
            for (Entry field : row.fields()) {
                if (fields.add(field.name())
                        && (long) fields.size() * outline.members().size() > MAX_CELLS) {
                    problems.error(
                            field.key().at(),
                            "a table as " + kind + " is limited to " + Texts.number(MAX_CELLS)
                                    + " cells, and this field takes it over that limit",
                            "keep fewer with $fields or $where, or use $style: holder");
                    return false;
                }
            }
        }
        return true;
    }
}
