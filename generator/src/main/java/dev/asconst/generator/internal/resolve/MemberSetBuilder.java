package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.naming.Identifiers;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.typing.Column;
import dev.asconst.generator.internal.typing.Declared;
import dev.asconst.generator.internal.typing.NameTable;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.typing.TypeParser;
import dev.asconst.generator.internal.typing.Typer;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds an enum or a sealed type. The two differ in how they are written, not in what they hold. */
final class MemberSetBuilder {
    private final Context context;
    private final Outline outline;
    private final Style style;
    private final Problems problems;
    private final List<Field> fields = new ArrayList<>();
    private final List<Position> fieldPositions = new ArrayList<>();

    private MemberSetBuilder(Context context, Style style) {
        this.context = context;
        this.style = style;
        outline = context.outline();
        problems = context.problems();
    }

    /** Returns null after reporting a set that this style cannot hold. */
    static @Nullable MemberSet build(Context context, Style style) {
        return MemberLimits.allow(context.outline(), style, context.problems())
                ? new MemberSetBuilder(context, style).build()
                : null;
    }

    private MemberSet build() {
        FeatureReader.reserveTypes(context, style);
        List<List<Value>> rows =
                switch (outline.shape()) {
                    case KEYS -> Collections.nCopies(outline.members().size(), List.of());
                    case VALUES, TREE -> values();
                    case TABLE -> table();
                };
        NameTable constants = new NameTable(problems);
        List<Member> members = new ArrayList<>();
        for (Item item : outline.members()) {
            Position position = item.position();
            if (constants.claim(position.constant(), position) && style == Style.SEALED) {
                context.classFiles().claim(position.typeName(), position);
            }
            List<Value.Atom> aliases = new ArrayList<>();
            for (Scalar alias : outline.directivesOf(item).texts(Directive.ALIASES)) {
                aliases.add(context.key(alias));
            }
            List<Value> values = rows.get(members.size());
            members.add(new Member(
                    context.key(item.key()),
                    position.constant(),
                    position.name(),
                    item.doc(),
                    values,
                    aliases,
                    params(item)));
        }
        LookupBuilder lookups = new LookupBuilder(context, fields, members);
        List<Lookup> unique = lookups.unique();
        Features features = new FeatureReader(context, style, fields, members, unique).read();
        return new MemberSet(context.linker().header(), style, fields, members, unique, lookups.groups(), features);
    }

    private List<List<Value>> values() {
        List<Value> values = OwnValues.ofMembers(outline.members(), context);
        Position position = outline.root().named(Name.of("value"));
        fields.add(new Field("value", position.name(), "value", OwnValues.commonType(values), Doc.NONE));
        List<List<Value>> rows = new ArrayList<>();
        for (Value value : values) {
            rows.add(List.of(value));
        }
        return rows;
    }

    private List<List<Value>> table() {
        List<Mapping> mappings = new ArrayList<>();
        for (Item item : outline.members()) {
            if (item.value() instanceof Mapping mapping) {
                mappings.add(mapping);
            }
        }
        NameTable names = new NameTable(problems);
        for (Column column : Column.of(mappings)) {
            Position position =
                    context.typer().positionOf(column, outline.root().any());
            String accessor = Identifiers.memberAccessor(position.name());
            names.claimField(accessor, position);
            fieldPositions.add(position);
            fields.add(context.typer().field(column, outline.members().size(), position, accessor));
        }
        List<List<Value>> rows = new ArrayList<>();
        for (Item item : outline.members()) {
            rows.add(context.reader().row(item.fields(), fields));
        }
        return rows;
    }

    private List<Field> params(Item item) {
        Directives directives = outline.directivesOf(item);
        if (style != Style.SEALED || !directives.has(Directive.PARAMS)) {
            return List.of();
        }
        List<Field> params = new ArrayList<>();
        NameTable names = new NameTable(problems);
        for (Entry entry : directives.pairs(Directive.PARAMS)) {
            Position position = item.position().in(item.position().typeName()).key(entry.key(), Directives.NONE);
            String accessor = Identifiers.memberAccessor(position.name());
            Declared declared = TypeParser.parse((Scalar) entry.value(), problems);
            if (declared != null && names.claimField(accessor, position) && isFree(accessor, position)) {
                Type type = context.typer().of(List.of(), position, declared);
                if (type.cores().stream().anyMatch(core -> core instanceof Type.Struct struct && !struct.tuple())) {
                    problems.error(
                            entry.value().at(),
                            "a record takes its fields from data, and $params has none",
                            "list its fields as parameters, or use a tuple or a map");
                }
                params.add(new Field(entry.name(), position.name(), accessor, type, Doc.NONE));
            }
        }
        if (!Typer.fitsRecord(params)) {
            problems.error(directives.at(Directive.PARAMS), "a record cannot have this many components", "use a map");
        }
        return params;
    }

    private boolean isFree(String accessor, Position param) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).accessor().equals(accessor)) {
                String message = "the parameter " + accessor + " has the name of a constant field";
                if (fieldPositions.isEmpty()) {
                    problems.error(param.at(), message, "rename the parameter");
                } else {
                    problems.clash(param.at(), message, fieldPositions.get(i).at(), "rename one of them");
                }
                return false;
            }
        }
        return true;
    }
}
