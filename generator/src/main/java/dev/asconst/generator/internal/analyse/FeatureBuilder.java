package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.DirectivePlaces;
import dev.asconst.generator.internal.load.directives.FieldNames;
import dev.asconst.generator.internal.load.directives.FieldNames.Meaning;
import dev.asconst.generator.internal.load.directives.LookupSetting;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.NamedLookup;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out how an enum or sealed type fits into an application, and refuses settings that conflict. */
final class FeatureBuilder {
    private final Outline outline;
    private final MemberSet set;
    private final Settings.Api api;
    private final DirectivePlaces places;
    private final FieldNames names;
    private final Problems problems;

    FeatureBuilder(Outline outline, MemberSet set, Problems problems) {
        this.outline = outline;
        this.set = set;
        this.problems = problems;
        api = outline.settings().api();
        places = outline.settings().places();
        names = new FieldNames(fieldKeys(), outline.settings().structure());
    }

    Features build(Analyser.Policy policy) {
        if (api.open() && set.style() != Style.SEALED) {
            problems.error(
                    places.at(Directive.OPEN),
                    "$open needs the sealed style, since an enum cannot gain members at run time",
                    "write $style: sealed, or use $fallback in place of $open");
        } else if (api.open() && api.fallback() != null) {
            conflict(
                    Directive.FALLBACK,
                    Directive.OPEN,
                    places.at(Directive.OPEN),
                    "cannot work together: both say what an unknown key becomes");
        }
        Lookup wire = wire();
        boolean getters = Objects.requireNonNullElse(api.getters(), policy.getters());
        return new Features(
                api.ignoreCase(),
                fallback(),
                api.open() && set.style() == Style.SEALED,
                wire,
                places.all().get(Directive.WIRE),
                libraries(wire, defaultLibraries(policy, getters)),
                api.namesLibraries() ? places.at(Directive.WITH) : null,
                api.interfaces(),
                literals(),
                getters,
                namedLookups());
    }

    private List<NamedLookup> namedLookups() {
        List<NamedLookup> named = new ArrayList<>();
        for (LookupSetting item : api.lookupItems()) {
            LocatedText name = item.name();
            Lookup lookup = name == null ? null : lookupBy(item.field().text());
            if (name != null && lookup != null) {
                Scalar orElse = item.orElse();
                boolean givesNull = orElse != null && orElse.isNull();
                if (orElse != null && givesNull) {
                    checkNull(orElse);
                }
                named.add(new NamedLookup(
                        lookup,
                        name,
                        givesNull,
                        orElse == null || givesNull ? null : member(orElse.located(), "orElse", true)));
            }
        }
        return named;
    }

    private void checkNull(Scalar orElse) {
        for (Member member : set.members()) {
            if (member.key().text().equals(orElse.text()) || member.constant().equals(orElse.text())) {
                problems.error(
                        orElse.at(),
                        "YAML reads this as null, and it names a member too",
                        "put it in quotes for the member, or write ~ for null");
            }
        }
    }

    /** Returns null for a field that can have none, which has been reported. */
    private @Nullable Lookup lookupBy(String field) {
        if (names.of(Directive.LOOKUP, field) == Meaning.KEY) {
            return set.byKey();
        }
        return byField(field);
    }

    private @Nullable Lookup byField(String field) {
        return set.byField().stream()
                .filter(lookup -> lookup.field().key().equals(field))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Member fallback() {
        LocatedText key = api.fallback();
        return key == null ? null : member(key, "$fallback", false);
    }

    /** The member that a setting names, or null after reporting that there is none. */
    private @Nullable Member member(LocatedText key, String setting, boolean takesNull) {
        Map<String, Member> byName = new LinkedHashMap<>();
        set.members().forEach(member -> byName.put(member.key().text(), member));
        List<String> keys = List.copyOf(byName.keySet());
        set.members().forEach(member -> member.aliases().forEach(alias -> byName.putIfAbsent(alias.text(), member)));
        set.members().forEach(member -> byName.putIfAbsent(member.constant(), member));
        Member member = byName.get(key.text());
        if (member == null) {
            String fault = takesNull ? "is neither null nor the key of any member" : "is not the key of any member";
            problems.unknown(
                    key.at(), setting + " names " + Texts.quote(key.text()) + ", which " + fault, key.text(), keys);
        } else if (member.hasParams()) {
            problems.error(key.at(), "a member with $params cannot be the " + setting, "name one with no $params");
        }
        return member;
    }

    private Lookup wire() {
        LocatedText name = api.wire();
        Meaning meaning = name == null ? Meaning.KEY : names.of(Directive.WIRE, name.text());
        Lookup wire = name == null || meaning == Meaning.KEY ? set.byKey() : byField(name.text());
        if (name != null && wire == null) {
            String message = "$wire names " + Texts.quote(name.text()) + ", which is not in $lookup";
            if (meaning == Meaning.FIELD) {
                problems.error(name.at(), message, "add $lookup: [" + Texts.yamlKey(name.text()) + "]");
            } else {
                problems.unknown(name.at(), message, name.text(), fieldKeys());
            }
        } else if (wire != null && wire != set.byKey()) {
            if (api.open()) {
                conflict(
                        Directive.WIRE,
                        Directive.OPEN,
                        places.at(Directive.OPEN),
                        "cannot work together: an unknown member has only its key");
            } else if (set.hasParams()) {
                conflict(
                        Directive.WIRE,
                        Directive.PARAMS,
                        firstParams(),
                        "cannot work together: with $params, each member is written as an object that holds its key "
                                + "and its parameters");
            }
            if (!isWritable(wire)) {
                reportUnwritable(wire, Directive.WIRE);
            }
        }
        return wire == null ? set.byKey() : wire;
    }

    /** Jackson and Gson would write a plain sealed member as {}, which cannot be read. */
    private Set<Library> defaultLibraries(Analyser.Policy policy, boolean getters) {
        Set<Library> libraries = EnumSet.noneOf(Library.class);
        libraries.addAll(policy.with());
        if (set.style() == Style.SEALED && api.with() == null && !set.hasParams() && !hasJsonAnnotations()) {
            // Jackson writes getters as an object, and Gson does not.
            policy.onClassPath().get().stream()
                    .filter(library -> library == Library.GSON || !getters)
                    .forEach(libraries::add);
        }
        return libraries;
    }

    /** Whether the user has annotated the type for Jackson or Gson, and so decides how a member is written. */
    private boolean hasJsonAnnotations() {
        return api.annotations().stream()
                .flatMap(rule -> rule.value().stream())
                .anyMatch(annotation -> annotation.text().contains(".jackson.")
                        || annotation.text().contains(".gson."));
    }

    /** The set's libraries. One in {@code $with} that does not fit is an error, and one of the build's is left out. */
    private Set<Library> libraries(Lookup wire, Set<Library> defaults) {
        Set<Library> asked = api.with();
        Set<Library> libraries = EnumSet.noneOf(Library.class);
        for (Library library : Objects.requireNonNullElse(asked, defaults)) {
            if (library == Library.JSPECIFY) {
                continue;
            }
            if (!isWritable(wire)) {
                if (asked != null && wire == set.byKey()) {
                    reportUnwritable(wire, Directive.WITH);
                }
            } else if (library.takesParams() || !set.hasParams()) {
                libraries.add(library);
            } else if (asked != null) {
                problems.clash(
                        firstParams(),
                        "$params and " + library
                                + " in $with cannot work together: writing a member as its key would lose its "
                                + "parameters",
                        places.at(Directive.WITH),
                        "remove one of them; only jackson writes parameters");
            }
        }
        if (!libraries.isEmpty() && set.hasParams() && api.ignoreCase()) {
            problems.error(
                    places.at(Directive.IGNORE_CASE),
                    "$ignoreCase does not apply to the key that Jackson reads from the JSON object of a member with "
                            + "$params",
                    "remove $ignoreCase; a member with no $params can list its other spellings in $aliases");
        }
        return libraries;
    }

    private static boolean isWritable(Lookup wire) {
        Type type = wire.field().type().unboxed();
        return type == ScalarType.STRING || type == ScalarType.INT || type == ScalarType.LONG;
    }

    private void reportUnwritable(Lookup wire, Directive at) {
        problems.error(
                places.at(at),
                "frameworks write a member as one string, int or long, but "
                        + Texts.quote(wire.field().key()) + " does not have such a value in every member",
                "give every member such a value, or choose another field with $wire");
    }

    private List<Features.LiteralField> literals() {
        List<Features.LiteralField> literals = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (LocatedText name : api.literals()) {
            Meaning meaning = names.require(Directive.LITERALS, name, "member", problems);
            if (meaning != Meaning.NOTHING && seen.add(name.text())) {
                Field field = meaning == Meaning.KEY
                        ? set.key()
                        : set.fields().get(fieldKeys().indexOf(name.text()));
                literals.add(new Features.LiteralField(field, name.at()));
            }
        }
        return literals;
    }

    private List<String> fieldKeys() {
        List<String> keys = new ArrayList<>();
        for (Field field : set.fields()) {
            keys.add(field.key());
        }
        return keys;
    }

    private Location firstParams() {
        return outline.members().stream()
                .map(Item::settings)
                .filter(memberSettings -> !memberSettings.params().isEmpty())
                .findFirst()
                .orElseThrow()
                .places()
                .at(Directive.PARAMS);
    }

    private void conflict(Directive first, Directive second, Location secondAt, String why) {
        problems.clash(places.at(first), first + " and " + second + " " + why, secondAt, "remove one of them");
    }
}
