package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.yaml.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The definitions of a run, by name. */
final class Catalog {
    /** A definition that others may refer to, in the style that it will have. */
    static final class Target {
        private final Outline outline;
        private final Style style;
        private @Nullable Map<String, Item> members;

        Target(Outline outline, Style style) {
            this.outline = outline;
            this.style = style;
        }

        Outline outline() {
            return outline;
        }

        Style style() {
            return style;
        }

        QualifiedName name() {
            return outline.draft().name();
        }

        /** By key and by alias. */
        Map<String, Item> members() {
            if (members == null) {
                members = new LinkedHashMap<>();
                for (Item item : outline.members()) {
                    members.put(item.key().text(), item);
                    for (Node.Scalar alias : outline.directivesOf(item).texts(Directive.ALIASES)) {
                        members.putIfAbsent(alias.text(), item);
                    }
                }
            }
            return members;
        }
    }

    private final Map<String, Target> byFullName = new LinkedHashMap<>();
    private final Set<String> broken = new HashSet<>();

    void add(Target target) {
        byFullName.putIfAbsent(target.name().toString(), target);
    }

    /** Notes a definition whose own error is reported, so that references to it add no more. */
    void addBroken(String simpleName) {
        broken.add(simpleName);
    }

    boolean isBroken(String name) {
        return broken.contains(name.substring(name.lastIndexOf('.') + 1));
    }

    @Nullable
    Target get(QualifiedName name) {
        return byFullName.get(name.toString());
    }

    /** What a name may mean: the one with that full name, else the one in this package, else all of that name. */
    List<Target> find(String name, String packageName) {
        Target exact = byFullName.getOrDefault(name, byFullName.get(packageName + "." + name));
        return exact != null
                ? List.of(exact)
                : byFullName.values().stream()
                        .filter(target -> target.name().simple().equals(name))
                        .toList();
    }

    List<String> names() {
        return byFullName.values().stream()
                .map(target -> target.name().simple())
                .toList();
    }
}
