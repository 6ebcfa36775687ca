package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.outline.Outliner;
import dev.asconst.generator.internal.outline.Shape;
import dev.asconst.generator.internal.resolve.Catalog.Target;
import dev.asconst.generator.internal.source.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the model of a run's drafts. */
public final class Resolver {
    private final Catalog catalog = new Catalog();
    private final List<Target> targets = new ArrayList<>();
    private final boolean keysForHolders;

    private Resolver(boolean keysForHolders) {
        this.keysForHolders = keysForHolders;
    }

    /** Each draft in its own style. The result is sound only if no error was reported. */
    public static List<Definition> resolve(Loader.Loaded loaded, Problems problems) {
        List<Draft> drafts = loaded.drafts();
        checkNames(drafts, problems);
        Resolver resolver = new Resolver(false);
        for (String name : loaded.broken()) {
            resolver.catalog.addBroken(name);
        }
        for (Draft draft : drafts) {
            resolver.add(draft, draft.style(), problems);
        }
        List<Definition> definitions = new ArrayList<>();
        for (Target target : resolver.targets) {
            Definition definition = resolver.build(target, problems);
            if (definition != null) {
                definitions.add(definition);
            }
        }
        return definitions;
    }

    /** A draft in a style that it was put in: its definition if that worked, and what was reported. */
    public record Attempt(
            Draft draft, @Nullable Shape shape, @Nullable Definition definition, List<Problem> problems) {}

    /**
     * Every draft in one style, each with its own problems. A reference to a definition that has no members to refer
     * to in this style becomes the key as text.
     */
    public static List<Attempt> attempt(List<Draft> drafts, Style style) {
        Map<Draft, Attempt> failed = new IdentityHashMap<>();
        while (true) {
            Resolver resolver = new Resolver(true);
            Map<Draft, Problems> reports = new IdentityHashMap<>();
            for (Draft draft : drafts) {
                Problems own = new Problems();
                reports.put(draft, own);
                resolver.add(draft, failed.containsKey(draft) ? Style.HOLDER : style, own);
            }
            int failedBefore = failed.size();
            Map<Draft, Definition> built = new IdentityHashMap<>();
            Map<Draft, Shape> shapes = new IdentityHashMap<>();
            for (Target target : resolver.targets) {
                Draft draft = target.outline().draft();
                shapes.put(draft, target.outline().shape());
                Problems own = Objects.requireNonNull(reports.get(draft));
                Definition definition = failed.containsKey(draft) ? null : resolver.build(target, own);
                if (definition != null && own.errorCount() == 0) {
                    built.put(draft, definition);
                }
            }
            List<Attempt> attempts = new ArrayList<>();
            for (Draft draft : drafts) {
                Attempt attempt = new Attempt(
                        draft,
                        shapes.get(draft),
                        built.get(draft),
                        Objects.requireNonNull(reports.get(draft)).list());
                if (attempt.definition() == null) {
                    failed.putIfAbsent(draft, attempt);
                }
                attempts.add(failed.getOrDefault(draft, attempt));
            }
            if (failed.size() == failedBefore) {
                return attempts;
            }
        }
    }

    private void add(Draft draft, Style style, Problems problems) {
        Outline outline = Outliner.outline(draft, style, problems);
        if (outline == null) {
            catalog.addBroken(draft.name().simple());
        } else {
            Target target = new Target(outline, style);
            catalog.add(target);
            targets.add(target);
        }
    }

    private @Nullable Definition build(Target target, Problems problems) {
        Outline outline = target.outline();
        Context context = Context.of(outline, target.style(), catalog, keysForHolders, problems);
        StrayDirectives.report(outline, target.style(), problems);
        Definition definition = target.style() == Style.HOLDER
                ? HolderBuilder.build(context)
                : MemberSetBuilder.build(context, target.style());
        if (definition != null) {
            context.classFiles().claimRecords(definition);
            outline.rules().reportUnused(outline, problems);
        }
        return definition;
    }

    /** Refuses two types in one file, on any file system, and a type with a package's name. */
    public static void checkNames(List<Draft> drafts, Problems problems) {
        Map<String, Draft> types = new HashMap<>();
        for (Draft draft : drafts) {
            Draft other = types.putIfAbsent(Features.fold(draft.name().toString()), draft);
            if (other != null) {
                String message = other.name().equals(draft.name())
                        ? "two definitions give the type " + draft.name()
                        : "the files of " + other.name() + " and " + draft.name() + " differ only in letter case";
                problems.clash(draft.at(), message, other.at(), "give one of them another $name or $package");
            }
        }
        for (Draft draft : drafts) {
            String name = draft.name().packageName() + ".";
            for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
                Draft type = types.get(Features.fold(name.substring(0, dot)));
                if (type != null && name.startsWith(type.name() + ".")) {
                    String message = type.name() + " would be both a package and a type";
                    problems.clash(draft.at(), message, type.at(), "give one of them another $name or $package");
                }
            }
        }
    }
}
