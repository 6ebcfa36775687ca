package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Refuses what would not be a TypeScript module: a bad name or folder, or two things of one name. */
final class ModuleChecks {
    private ModuleChecks() {}

    static void check(Definition definition, Problems problems) {
        checkAddress(definition.header().address(), problems);
        if (!(definition instanceof MemberSet set)) {
            return;
        }
        Map<String, Label> constants = new HashMap<>();
        for (Member member : set.members()) {
            member.checkIsObject(problems);
            if (!member.hasParams()) {
                claim(member.constant(), member.label(), constants, problems);
            }
        }
        Location wireAt = set.features().wireAt();
        if (wireAt != null
                && BigIntegers.in(set.column(set.features().wire().field())).isBig()) {
            problems.error(
                    wireAt,
                    "a $wire value is beyond 2^53, so the members become bigints; JSON.parse never returns a bigint, "
                            + "and a bigint cannot index an object",
                    "declare that field in $types as string, or remove $wire");
        }
        Map<String, Label> lookups = new HashMap<>();
        for (Lookup lookup : set.byField()) {
            claim(lookup.field().name().title(), lookup.field().label(), lookups, problems);
        }
    }

    private static void claim(String name, Label label, Map<String, Label> taken, Problems problems) {
        Label other = taken.putIfAbsent(name, label);
        if (name.isEmpty()) {
            problems.error(
                    label.at(),
                    "the key " + Texts.quote(label.path()) + " has no letter or digit from which to make a name",
                    label.renaming("UNNAMED_" + label.at().line()));
        } else if (other != null) {
            problems.clash(
                    label.at(),
                    "the keys " + Texts.quote(other.path()) + " and " + Texts.quote(label.path())
                            + " both give the name " + Texts.brief(name),
                    other.at(),
                    label.renaming(label.name().constant() + "_" + label.at().line()));
        }
    }

    private static void checkAddress(Address address, Problems problems) {
        String name = address.name().simple();
        // Every reserved word, and every private name of a module, starts with a small letter.
        if (!name.matches("[\\p{L}\\p{Nl}_][\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}_]*")
                || Character.isLowerCase(name.codePointAt(0))) {
            String better = Name.of(name).type();
            problems.error(
                    Objects.requireNonNullElse(address.nameAt(), address.at()),
                    Texts.quote(name) + " cannot be a type's name",
                    "start with a capital and use letters and digits: $name: " + (better.isEmpty() ? "Codes" : better));
        }
        String folders = address.name().packageName();
        if (!Stream.of(folders.split("\\.", -1)).allMatch(folder -> folder.matches("[\\p{L}\\p{M}\\p{N}_-]+"))) {
            problems.error(
                    Objects.requireNonNullElse(address.packageAt(), address.at()),
                    Texts.quote(folders) + " cannot name a module's folders",
                    "give it a $package of letters, digits, - and _, with dots between the folders");
        }
    }
}
