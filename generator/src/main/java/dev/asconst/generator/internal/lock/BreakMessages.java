package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;

/** Says of each change what would become of stored values, and how to avoid that. */
final class BreakMessages {
    private final Differences differences;
    private final LockedType old;
    private final CurrentType now;
    private final RemovalMessages removals;

    private BreakMessages(Differences differences) {
        this.differences = differences;
        old = differences.old();
        now = differences.now();
        removals = new RemovalMessages(old, now);
    }

    static List<Break> of(Differences differences) {
        if (differences.changes().isEmpty()) {
            return List.of();
        }
        BreakMessages messages = new BreakMessages(differences);
        return differences.changes().stream()
                .filter(change -> !(change instanceof Change.LostWithOthers))
                .map(messages::of)
                .toList();
    }

    private Break of(Change change) {
        if (change instanceof Change.MemberLost lost) {
            return removals.ofMember(lost.key(), lost.lost());
        }
        if (change instanceof Change.ValueLost lost) {
            return removals.ofValue(lost.key(), lost.fact(), lost.member());
        }
        if (change instanceof Change.RetiredReused reused) {
            return ofReuse(reused);
        }
        if (change instanceof Change.AliasHidden hidden) {
            String key = CurrentType.keyOf(hidden.member());
            String rival = Texts.quote(CurrentType.keyOf(hidden.rival()));
            return ofMember(
                    key,
                    now.placeOf(hidden.rival(), now.wire()),
                    "Gson may have stored " + nameOf(key) + " as the map key "
                            + Texts.quote(hidden.alias().value()) + ", which would be read as " + rival,
                    "give " + rival + " another " + Texts.brief(now.wire()));
        }
        if (change instanceof Change.NeedsData needs) {
            return ofMember(
                    needs.key(),
                    needs.member().params().get(0).label().at(),
                    nameOf(needs.key()) + " now needs data, so its stored key alone could no longer be read",
                    "keep it as it was, and give the $params to a new member");
        }
        return change instanceof Change.OfParameter parameter ? ofParameter(parameter) : ofType(change);
    }

    private Break ofType(Change change) {
        Location start = now.set().header().at();
        Location wire = Objects.requireNonNullElse(now.set().features().wireAt(), start);
        if (change instanceof Change.LookupLost lost) {
            return ofType(
                    start,
                    now.name() + " has lost its lookup by " + Texts.quote(lost.field())
                            + ", so a stored value of that field could no longer be read",
                    "keep the field, and keep it in $lookup");
        }
        if (change instanceof Change.WireChanged changed) {
            return ofType(
                    wire,
                    storedAs(wireOf(differences.locked().wire()), wireOf(now.wire())) + ", since $wire has changed",
                    changed.was().isEmpty()
                            ? "remove $wire"
                            : "write $wire: " + Texts.yamlKey(changed.was()) + ", and keep the $with that it needs");
        }
        if (change instanceof Change.LibrariesLost) {
            String libraries = old.writing().libraries().replace("/", ", ");
            return ofType(
                    start,
                    now.name() + " has lost its support for " + libraries
                            + ", so what was stored through that could no longer be read",
                    "write $with: [" + libraries + "]");
        }
        if (change instanceof Change.FormChanged) {
            return ofType(wire, storedAs(formOf(old.form()), formOf(now.form())), formFix());
        }
        return ofType(
                start,
                now.name() + " is no longer open, so a stored key that is no member's " + now.fateOfUnknown(),
                "keep $open: true, which needs $style: sealed and no $fallback or $wire");
    }

    private String storedAs(String before, String after) {
        return "a member of " + now.name() + " was stored as " + before + ", and would now be read and written as "
                + after;
    }

    private static String wireOf(String field) {
        return "its " + (field.isEmpty() ? "key" : Texts.brief(field));
    }

    private static String formOf(String form) {
        return form.equals(LockedType.OBJECT) ? "an object" : "a " + form;
    }

    private String formFix() {
        if (now.set().hasParams()) {
            return "put the members with $params into a type of their own";
        }
        if (old.form().equals(LockedType.OBJECT)) {
            return "keep a member with $params";
        }
        return "declare it in $types as " + (old.form().equals("text") ? "string" : "int or long")
                + ", and correct any value that does not fit";
    }

    private Break ofReuse(Change.RetiredReused reused) {
        String user = CurrentType.keyOf(reused.user());
        boolean isBack = user.equals(reused.key());
        return ofMember(
                user,
                now.placeOf(reused.user(), reused.fact().name()),
                reused.fact().describe() + " is retired: it was stored for " + nameOf(reused.key())
                        + ", and would now be read as " + (isBack ? "this new member" : Texts.quote(user)),
                reuseFix(reused, isBack));
    }

    private String reuseFix(Change.RetiredReused reused, boolean isBack) {
        String fix = "choose one that " + now.name() + " has never had";
        if (isBack) {
            return fix + "; if this is the same member again, the break does no harm";
        }
        return now.set().features().ignoreCase() ? fix + " in any letter case, or remove $ignoreCase" : fix;
    }

    private Break ofParameter(Change.OfParameter change) {
        String key = change.key();
        String stored = "stored JSON of " + nameOf(key);
        if (change instanceof Change.ChoiceLost lost) {
            return ofMember(
                    key,
                    lost.at(),
                    stored + " may have " + Texts.quote(lost.fact().value()) + " in "
                            + Texts.quote(lost.fact().name()) + ", which could no longer be read",
                    "keep that value in the parameter's enum<...>");
        }
        if (change instanceof Change.ParameterRequired required) {
            return ofMember(
                    key,
                    required.parameter().label().at(),
                    stored + " lacks the new parameter "
                            + Texts.quote(required.parameter().key()) + ", so it could no longer be read",
                    "make it optional, with a ? after its type");
        }
        if (change instanceof Change.ParameterReused reused) {
            return ofMember(
                    key,
                    reused.parameter().label().at(),
                    stored + " may still have a retired parameter "
                            + Texts.quote(reused.parameter().key()) + " as "
                            + declaration(key, reused.retired(), old.retired()) + ", which would be refused or misread",
                    "give the new parameter another name");
        }
        return ofLostParameter((Change.ParameterLost) change, stored);
    }

    private Break ofLostParameter(Change.ParameterLost lost, String stored) {
        String name = lost.fact().name();
        String was = declaration(lost.key(), lost.fact(), old.members());
        Field parameter = lost.now();
        if (parameter == null) {
            return ofMember(
                    lost.key(),
                    lost.member().label().at(),
                    stored + " has the parameter " + Texts.quote(name)
                            + ", which is gone, so it would be refused or lose that value",
                    "keep the parameter; you can make it optional, as " + Texts.yamlKey(name) + ": '"
                            + was.replaceFirst("\\??$", "?") + "'");
        }
        return ofMember(
                lost.key(),
                parameter.label().at(),
                stored + " has " + Texts.quote(name) + " as " + was + ", and it is now "
                        + now.parameters().describe(parameter) + ", so it may be refused or misread",
                "declare it as '" + was + "' again, and add an optional parameter of the new type");
    }

    private String declaration(String key, StoredFact parameter, Map<String, SortedSet<StoredFact>> lines) {
        return now.parameters().declaration(parameter, lines.getOrDefault(key, Collections.emptySortedSet()));
    }

    private String nameOf(String key) {
        return now.name() + "." + Texts.brief(key);
    }

    private Break ofType(Location at, String message, String fix) {
        return new Break(now.name(), List.of(), at, message, fix);
    }

    private Break ofMember(String key, Location at, String message, String fix) {
        return new Break(now.name(), List.of(key), at, message, fix);
    }
}
