package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The content of a lock file. */
public final class Lock {
    public static final Lock EMPTY = new Lock(List.of());

    /**
     * The result of checking a run's definitions against a lock.
     *
     * @param next the lock as it would be if every break were accepted
     * @param unrecorded the number of members that the lock lacks, or lacks something of
     * @param varying the types that are not recorded, since their members depend on a property of the build
     */
    public record Verdict(List<Break> breaks, Lock next, int unrecorded, List<String> varying) {}

    private final List<LockedType> types;

    private Lock(List<LockedType> types) {
        this.types = types;
    }

    /** Returns null after reporting a file that is damaged, or too new. */
    public static @Nullable Lock read(Path path, byte[] bytes, Problems problems) {
        List<LockedType> types = LockReader.read(path, bytes, problems);
        return types == null ? null : new Lock(types);
    }

    public String text() {
        return LockWriter.write(types);
    }

    /** A copy without the types of these names. */
    public Lock without(Collection<String> names) {
        return new Lock(
                types.stream().filter(type -> !names.contains(type.name())).toList());
    }

    /** A copy with no library on record for those of these definitions that have none. */
    public Lock withoutLibraries(List<Definition> definitions, LockScope scope) {
        Set<List<String>> plain = definitions.stream()
                .filter(each -> each instanceof MemberSet set
                        && set.features().libraries().isEmpty())
                .map(each -> List.of(scope.fileOf(each), nameOf(each)))
                .collect(Collectors.toSet());
        return new Lock(types.stream()
                .map(type -> plain.contains(List.of(type.file(), type.name())) ? type.withoutLibraries() : type)
                .toList());
    }

    public boolean isEmpty() {
        return types.isEmpty();
    }

    /** How much it guards, in words. */
    public String size() {
        List<LockedType> living =
                types.stream().filter(type -> !type.members().isEmpty()).toList();
        return Texts.count(living.size(), "type") + " with "
                + Texts.count(
                        living.stream().mapToInt(type -> type.members().size()).sum(), "member");
    }

    /**
     * Checks the definitions. {@code passedOver} tells those that are holders only in this run, whose lines stay as
     * they are.
     */
    public Verdict check(List<Definition> definitions, LockScope scope, Predicate<Definition> passedOver) {
        Map<Definition, LockedType> matches = match(definitions, scope);
        ReferencedSets targets = new ReferencedSets(definitions, types, matches, scope);
        Set<LockedType> unmatched = Collections.newSetFromMap(new IdentityHashMap<>());
        unmatched.addAll(types);
        List<Break> breaks = new ArrayList<>();
        List<LockedType> next = new ArrayList<>();
        List<String> varying = new ArrayList<>();
        int unrecorded = 0;
        for (Definition definition : definitions) {
            LockedType old = matches.get(definition);
            if (definition instanceof MemberSet set) {
                unmatched.remove(old);
                String file = scope.fileOf(set);
                Differences differences = Differences.between(
                        old == null ? LockedType.empty(file, nameOf(set), LockedType.Writing.PLAIN, null) : old,
                        new CurrentType(set, targets, scope.isJava()));
                if (set.header().varies()) {
                    varying.add(nameOf(set));
                    keepVarying(old, BreakMessages.of(differences), breaks, next);
                } else {
                    UpdatedLines lines = new UpdatedLines(differences);
                    breaks.addAll(BreakMessages.of(differences));
                    next.add(lines.in(file));
                    unrecorded += lines.unrecorded();
                }
            } else if (old != null && passedOver.test(definition)) {
                unmatched.remove(old);
                next.add(old);
            }
        }
        for (LockedType type : types) {
            boolean isGone = unmatched.contains(type) && isGone(type, scope);
            if (unmatched.contains(type) && !(isGone && isAbsorbed(type, targets, scope, next))) {
                next.add(isGone ? retire(type, definitions, scope, breaks) : type);
            }
        }
        return new Verdict(breaks, new Lock(next), unrecorded, varying);
    }

    /** Whether a moved type's old lines can go, as after a merge, because the type reads all that they have. */
    private static boolean isAbsorbed(LockedType old, ReferencedSets targets, LockScope scope, List<LockedType> next) {
        if (scope.exists(old.file())) {
            return false;
        }
        for (MemberSet set : targets.all()) {
            String file = scope.fileOf(set);
            if (nameOf(set).equals(old.name())
                    && Differences.between(old, new CurrentType(set, targets, scope.isJava()))
                            .changes()
                            .isEmpty()) {
                next.stream()
                        .filter(type -> type.file().equals(file) && type.name().equals(old.name()))
                        .forEach(type -> old.retired().forEach(type::retire));
                return true;
            }
        }
        return false;
    }

    /** Keeps the lines of a type that has come to depend on the build, until its user accepts their loss. */
    private static void keepVarying(
            @Nullable LockedType old, List<Break> typeBreaks, List<Break> breaks, List<LockedType> next) {
        typeBreaks.forEach(
                each -> breaks.add(new Break(each.type(), List.of(), each.at(), each.message(), each.fix())));
        if (old != null && typeBreaks.isEmpty()) {
            next.add(old);
        }
    }

    /** Pairs each definition with its lines: by file and name, and then by name alone for a file that has moved. */
    private Map<Definition, LockedType> match(List<Definition> definitions, LockScope scope) {
        Map<String, List<LockedType>> free = new HashMap<>();
        for (LockedType type : types) {
            free.computeIfAbsent(type.name(), name -> new ArrayList<>(1)).add(type);
        }
        Map<Definition, LockedType> matches = new IdentityHashMap<>();
        for (boolean hasMoved : new boolean[] {false, true}) {
            for (Definition definition : definitions) {
                if (matches.containsKey(definition)) {
                    continue;
                }
                List<LockedType> named = free.getOrDefault(nameOf(definition), List.of());
                LockedType best = null;
                for (LockedType type : named) {
                    boolean fits = hasMoved
                            ? scope.covers(type.file()) || !scope.exists(type.file())
                            : type.file().equals(scope.fileOf(definition));
                    best = fits && (best == null || shared(type, definition) > shared(best, definition)) ? type : best;
                }
                if (best != null) {
                    matches.put(definition, best);
                    named.remove(best);
                }
            }
        }
        return matches;
    }

    private static long shared(LockedType type, Definition definition) {
        return definition instanceof MemberSet set
                ? set.members().stream()
                        .filter(member -> type.members().containsKey(CurrentType.keyOf(member)))
                        .count()
                : 0;
    }

    private boolean isGone(LockedType type, LockScope scope) {
        return !type.members().isEmpty()
                && scope.covers(type.file())
                && !scope.isElsewhere(
                        type.name(),
                        types.stream()
                                .filter(other -> other.name().equals(type.name()))
                                .map(LockedType::file)
                                .collect(Collectors.toSet()));
    }

    private static LockedType retire(
            LockedType type, List<Definition> definitions, LockScope scope, List<Break> breaks) {
        Definition holder = definitions.stream()
                .filter(each -> each instanceof HolderTree && nameOf(each).equals(type.name()))
                .findFirst()
                .orElse(null);
        Definition inFile = definitions.stream()
                .filter(each -> scope.fileOf(each).equals(type.file()))
                .findFirst()
                .orElse(null);
        Definition nearest = holder != null ? holder : inFile;
        Location at = nearest != null ? nearest.header().at() : Objects.requireNonNull(type.at());
        String stored = ", so its stored members could no longer be read: "
                + Texts.some(type.members().keySet());
        String problem;
        String fix;
        if (holder != null) {
            problem = type.name()
                    + (type.at() == null
                            ? " has members in one execution and is a holder in another"
                            : " has become a holder");
            fix = "write $style: enum or $style: sealed; if only this execution wants "
                    + "holders, set its parameter style to holder";
        } else {
            problem = "the type " + type.name() + " of " + Texts.brief(type.file()) + " is gone";
            fix = "restore it; if it was renamed, keep its name with $name: " + type.name();
        }
        breaks.add(new Break(type.name(), List.of(), at, problem + stored, fix));
        LockedType next = LockedType.empty(type.file(), type.name(), type.writing(), type.at());

        type.retired().forEach(next::retire);
        type.members().keySet().forEach(key -> next.retire(key, type.allOf(key)));
        return next;
    }

    private static String nameOf(Definition definition) {
        return definition.header().name().simple();
    }
}
