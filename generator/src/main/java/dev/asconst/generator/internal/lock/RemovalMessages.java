package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Explains a member or a value that is gone, with the member that has most likely taken its place. */
final class RemovalMessages {
    /** The most lost members for which a similar key is searched, since each search goes through all the new ones. */
    private static final int MAX_SEARCHES = 100;

    private final CurrentType now;

    /** The members that the lock does not have, by their keys. */
    private final Map<String, Member> newcomers = new LinkedHashMap<>();

    private int searches;

    RemovalMessages(LockedType old, CurrentType now) {
        this.now = now;
        now.set().members().forEach(member -> newcomers.put(CurrentType.keyOf(member), member));
        for (String key : old.members().keySet()) {
            Member member = now.withKey(key);
            if (member != null) {
                newcomers.remove(CurrentType.keyOf(member));
            }
        }
    }

    Break ofMember(String key, List<StoredFact> facts) {
        String message =
                now.name() + " has lost the member " + Texts.quote(key) + ", so a stored key " + now.fateOfUnknown();
        List<String> keys = new ArrayList<>(List.of(key));
        Member heir = null;
        for (StoredFact fact : facts) {
            Member other = now.foundBy(fact);
            if (other != null && !keys.contains(CurrentType.keyOf(other))) {
                keys.add(CurrentType.keyOf(other));
                message += ", and " + fact.describe() + " would be read as " + Texts.quote(CurrentType.keyOf(other));
                heir = heir == null ? other : heir;
            }
        }
        if (heir == null && searches++ < MAX_SEARCHES) {
            heir = alike(key);
        }
        return new Break(
                now.name(), keys, heir == null ? now.start() : heir.label().at(), message, fix(key, heir, facts));
    }

    /** Explains an alias or a lookup's value that no longer finds its member. */
    Break ofValue(String key, StoredFact fact, Member member) {
        Member other = now.foundBy(fact);
        String quotedKey = Texts.quote(CurrentType.keyOf(member));
        String rival = other == null ? "" : Texts.quote(CurrentType.keyOf(other));
        String value = Texts.yamlKey(fact.value());
        String field = Texts.yamlKey(fact.name());
        // A deprecated member gives way to a newer one with its value, which is then the one to change.
        boolean hasGivenWay =
                other != null && !fact.kind().isKey() && member.doc().isDeprecated() && now.hasValue(member, fact);
        String fix;
        if (fact.kind().isKey()) {
            fix = "keep " + value + " in the $aliases of " + quotedKey;
        } else if (hasGivenWay) {
            fix = "leave this value to " + quotedKey + " alone";
        } else if (now.isList(fact.name())) {
            fix = "add " + value + " to the " + field + " of " + quotedKey + " again";
        } else {
            fix = "give " + quotedKey + " its old value, " + field + ": " + value;
        }
        if (other != null) {
            fix += ", and give " + rival + " another";
        }
        if (member.label().at().file() != now.set().header().at().file()) {
            fix += "; a row in the definition overrides the data file's";
        }
        String fate = other == null ? now.fateOfUnknown() : "would be read as " + rival;
        return new Break(
                now.name(),
                List.of(key),
                now.placeOf(hasGivenWay && other != null ? other : member, fact.name()),
                now.name() + "." + Texts.brief(key) + " may be stored by " + fact.describe() + ", which " + fate,
                fix);
    }

    private @Nullable Member alike(String key) {
        String constant = Name.of(key).constant();
        return newcomers.values().stream()
                .filter(member -> member.constant().equals(constant))
                .findFirst()
                .orElseGet(() -> {
                    String nearest = key.length() < 3 ? null : Suggestions.nearest(key, newcomers.keySet());
                    return nearest == null ? null : newcomers.get(nearest);
                });
    }

    private String fix(String key, @Nullable Member heir, List<StoredFact> facts) {
        String filter = now.set().header().filters().dropping(key);
        if (filter != null) {
            return filter + " now drops its row. To keep the member, change " + filter
                    + " so that it keeps the row, and mark the row $deprecated in the definition";
        }
        if (heir != null && heir.key().text().equals(key)) {
            return "the type of the keys makes it " + Texts.quote(CurrentType.keyOf(heir))
                    + ", so declare key in $types as string";
        }
        boolean hasParams = heir != null
                ? heir.hasParams()
                : facts.stream()
                        .anyMatch(fact -> fact.kind() == StoredFact.Kind.PARAM || fact.kind() == StoredFact.Kind.NEEDS);
        if (hasParams) {
            return "a member with $params can have no alias, so put it back under its old key; "
                    + "$name can give its record another name";
        }
        return "if it was renamed, " + howToRename(key, heir) + "; " + howToKeep(facts);
    }

    private boolean isFromData() {
        return now.start().file() != now.set().header().at().file();
    }

    private String howToRename(String key, @Nullable Member heir) {
        String newKey = heir == null ? "NEW_KEY" : Texts.yamlKey(heir.key().text());
        String aliases = "$aliases: [" + Texts.yamlKey(key) + "]";
        if (isFromData()) {
            return "add this line to the definition: " + newKey + ": {" + aliases + "}";
        }
        return switch (now.set().header().shape()) {
            case KEYS ->
                "write " + newKey + ": {" + aliases + "}, in a mapping with $style: "
                        + now.set().style();
            case TABLE -> "add " + aliases + " to the row " + newKey;
            case VALUES, TREE -> "write " + newKey + ": {" + aliases + ", $value: ...}";
        };
    }

    private String howToKeep(List<StoredFact> facts) {
        String fix = isFromData()
                ? "to keep it, add its row to the definition, under its key and with $deprecated"
                : "to keep it, put it back, and mark it $deprecated";
        // A deprecated member gives way to a current one with its value.
        for (StoredFact fact : facts) {
            Member rival = now.foundBy(fact);
            if (rival != null) {
                return fix + ", and take " + fact.describe() + " from " + Texts.quote(CurrentType.keyOf(rival));
            }
        }
        return fix;
    }
}
