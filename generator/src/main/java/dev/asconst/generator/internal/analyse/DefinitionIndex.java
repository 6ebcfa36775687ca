package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.QualifiedName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of a run, by name. */
final class DefinitionIndex {
    private final Map<String, Outline> byFullName = new LinkedHashMap<>();
    private final Map<QualifiedName, Map<String, Item>> members = new HashMap<>();
    private final Map<QualifiedName, Map<String, Item>> byConstant = new HashMap<>();

    private final Set<String> broken;

    /** {@code broken} definitions have errors of their own, so a reference to one is not reported. */
    DefinitionIndex(Set<String> broken) {
        this.broken = new HashSet<>(broken);
    }

    void add(Outline outline) {
        byFullName.putIfAbsent(outline.definition().name().toString(), outline);
    }

    void addBroken(String simpleName) {
        broken.add(simpleName);
    }

    boolean isBroken(String name) {
        return broken.contains(name.substring(name.lastIndexOf('.') + 1));
    }

    boolean isUnion(QualifiedName name) {
        return outline(name).definition().members().stream()
                .anyMatch(member -> !member.params().isEmpty());
    }

    boolean has(String fullName) {
        return byFullName.containsKey(fullName);
    }

    /** The member whose constant a text names, or null. */
    @Nullable
    Item withConstant(QualifiedName name, String text) {
        Map<String, Item> found = byConstant.computeIfAbsent(name, key -> {
            Map<String, Item> all = new HashMap<>();
            outline(name).members().forEach(item -> all.put(item.path().label().constant(), item));
            return all;
        });
        return found.getOrDefault(text, found.get(Name.of(text).constant()));
    }

    boolean isDeprecated(QualifiedName name) {
        return outline(name).settings().doc().isDeprecated();
    }

    /** A definition's members, by key and by alias. */
    Map<String, Item> members(QualifiedName name) {
        return members.computeIfAbsent(name, key -> {
            Map<String, Item> found = new LinkedHashMap<>();
            for (Item item : outline(name).members()) {
                found.put(item.key().text(), item);
                found.put(keyOf(item, name), item);
                item.settings().aliases().forEach(alias -> found.putIfAbsent(alias.text(), item));
            }
            return found;
        });
    }

    /** A member's key as the generated code has it, whatever its file's way with numbers and dates. */
    String keyOf(Item member, QualifiedName owner) {
        return Scalars.plainText(member.key(), outline(owner).rules().keyType());
    }

    private Outline outline(QualifiedName name) {
        return Objects.requireNonNull(byFullName.get(name.toString()));
    }

    /** What a name may mean: the one with that full name, else the one in this package, else all of that name. */
    List<Outline> find(String name, String packageName) {
        Outline exact = byFullName.getOrDefault(name, byFullName.get(packageName + "." + name));
        return exact != null
                ? List.of(exact)
                : byFullName.values().stream()
                        .filter(target -> target.definition().name().simple().equals(name))
                        .toList();
    }

    List<String> names() {
        return byFullName.values().stream()
                .map(target -> target.definition().name().simple())
                .toList();
    }
}
