package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the directives that fit an enum or sealed type into an application, and refuses those that conflict. */
final class FeatureReader {
    private static final List<String> LIBRARIES = List.of("jackson", "jpa");

    private final Context context;
    private final Directives directives;
    private final Problems problems;
    private final Style style;
    private final List<Field> fields;
    private final List<Member> members;
    private final List<Lookup> lookups;

    FeatureReader(Context context, Style style, List<Field> fields, List<Member> members, List<Lookup> lookups) {
        this.context = context;
        this.style = style;
        this.fields = fields;
        this.members = members;
        this.lookups = lookups;
        directives = context.directives();
        problems = context.problems();
    }

    /** Call before any member takes a type's name. */
    static void reserveTypes(Context context, Style style) {
        if (style == Style.SEALED && context.directives().flag(Directive.OPEN, false)) {
            context.classFiles().reserve(Features.UNKNOWN);
        }
        if (wants(context.directives(), "jpa")) {
            context.classFiles().reserve(Features.CONVERTER);
        }
    }

    Features read() {
        boolean open = directives.flag(Directive.OPEN, false);
        if (open && style != Style.SEALED) {
            problems.error(
                    directives.at(Directive.OPEN),
                    "$open needs the sealed style, since an enum cannot gain members at run time",
                    "write $style: sealed, or use $fallback in place of $open");
        } else if (open && directives.has(Directive.FALLBACK)) {
            conflict(Directive.FALLBACK, Directive.OPEN, "both say what an unknown key becomes");
        }
        Lookup wire = wire();
        if (open && wire != lookups.get(0)) {
            conflict(Directive.WIRE, Directive.OPEN, "cannot work together: an unknown member has only its key");
        }
        if (!directives.texts(Directive.WITH).isEmpty()) {
            checkWith(wire);
        }
        return new Features(
                directives.flag(Directive.IGNORE_CASE, false),
                fallback(),
                open,
                wants(directives, "jackson"),
                wants(directives, "jpa"),
                wire,
                Interfaces.read(context, lookups.get(0).field(), fields));
    }

    private static boolean wants(Directives directives, String library) {
        for (Scalar name : directives.texts(Directive.WITH)) {
            if (name.text().equalsIgnoreCase(library)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Member fallback() {
        Scalar key = directives.text(Directive.FALLBACK);
        if (key == null) {
            return null;
        }
        Map<String, Member> byName = new LinkedHashMap<>();
        members.forEach(member -> byName.put(member.key().text(), member));
        List<String> keys = List.copyOf(byName.keySet());
        members.forEach(member -> member.aliases().forEach(alias -> byName.putIfAbsent(alias.text(), member)));
        members.forEach(member -> byName.putIfAbsent(member.constant(), member));
        Member member = byName.get(key.text());
        if (member == null) {
            problems.unknown(
                    key.at(), "$fallback names " + Texts.quote(key.text()) + ", which is no key", key.text(), keys);
        } else if (!member.isConstant()) {
            problems.error(key.at(), "a member with $params cannot be the $fallback", "name one with no $params");
        }
        return member;
    }

    private Lookup wire() {
        Scalar name = directives.text(Directive.WIRE);
        if (name == null) {
            return lookups.get(0);
        }
        if (directives.texts(Directive.WITH).isEmpty()) {
            problems.error(directives.at(Directive.WIRE), "$wire needs $with", "add $with: [jackson], or remove $wire");
        }
        for (Lookup lookup : lookups) {
            if (lookup.field().key().equals(name.text())) {
                return lookup;
            }
        }
        String message = "$wire names " + Texts.quote(name.text()) + ", which is not in $lookup";
        List<String> keys = fields.stream().map(Field::key).toList();
        if (keys.contains(name.text())) {
            problems.error(name.at(), message, "add $lookup: [" + Texts.yamlKey(name.text()) + "]");
        } else {
            problems.unknown(name.at(), message, name.text(), keys);
        }
        return lookups.get(0);
    }

    private void checkWith(Lookup wire) {
        for (Scalar name : directives.texts(Directive.WITH)) {
            if (!LIBRARIES.contains(name.text().toLowerCase(Locale.ROOT))) {
                problems.unknown(name.at(), "unknown library " + Texts.quote(name.text()), name.text(), LIBRARIES);
            }
        }
        Type type = wire.field().type();
        if (type != Basic.STRING && type != Basic.INT && type != Basic.LONG) {
            problems.error(
                    directives.at(directives.has(Directive.WIRE) ? Directive.WIRE : Directive.WITH),
                    "a member is written as one string, int or long, and "
                            + Texts.quote(wire.field().key()) + " is not one of those in every member",
                    "give every member one, or choose another field with $wire");
        }
        for (int i = 0; i < members.size(); i++) {
            if (!members.get(i).isConstant()) {
                problems.clash(
                        context.outline()
                                .directivesOf(context.outline().members().get(i))
                                .at(Directive.PARAMS),
                        "$params and $with cannot work together: writing a member as its key would lose its parameters",
                        directives.at(Directive.WITH),
                        "remove one of them");
            }
        }
    }

    private void conflict(Directive first, Directive second, String why) {
        problems.clash(
                directives.at(first),
                first + " and " + second + " " + why,
                directives.at(second),
                "remove one of them");
    }
}
