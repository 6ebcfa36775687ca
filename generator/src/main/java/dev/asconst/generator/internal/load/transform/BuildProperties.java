package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.options.ClassPath;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The properties of the build. It remembers which were asked for, since a change in those must regenerate. */
public final class BuildProperties {
    private final Options options;
    private final Map<String, Optional<String>> asked = new TreeMap<>();

    /** The places of the values that have a property's text in them. */
    private final Set<Location> filled = new HashSet<>();

    private final Set<String> secrets = new HashSet<>();
    private final Map<Location, Set<String>> copied = new HashMap<>();
    private final Set<String> filledNames = new TreeSet<>();
    private int questions;
    private boolean isOfProjectAlone;

    public BuildProperties(Options options) {
        this.options = options;
    }

    /** Limits this object to the {@code project.*} and {@code maven.*} properties. */
    public BuildProperties ofProjectAlone() {
        isOfProjectAlone = true;
        return this;
    }

    /** Asks the build, and notes that this property was asked for. */
    Optional<String> ask(String name) {
        questions++;
        return asked.computeIfAbsent(name, this::lookUp);
    }

    /** Those of Jackson and Gson that the build compiles against. */
    public Set<Library> jsonLibraries() {
        String names =
                asked.computeIfAbsent(ClassPath.PROPERTY, options::property).orElse("");
        return Stream.of(names.split(" ", -1))
                .flatMap(name -> Library.find(name).stream())
                .collect(Collectors.toSet());
    }

    /** Asks the build for a name that has another property's text in it, and so must not be recorded. */
    Optional<String> askUnnoted(String name) {
        questions++;
        filledNames.add(name);
        return lookUp(name);
    }

    private Optional<String> lookUp(String name) {
        Optional<String> value =
                isOfProjectAlone && !PlaceholderScope.isOfBuild(name) ? Optional.empty() : options.property(name);
        if (value.isPresent() && SecretLeakCheck.couldBeOne(value.get()) && Secrets.isSecret(name)) {
            noteSecret(value.get());
        }
        return value;
    }

    void noteSecret(String text) {
        secrets.add(text);
    }

    /** Notes that a placeholder takes a value of the data, which a message about it must not show if it is a secret. */
    void noteCopied(Scalar value, String path, Location at) {
        Set<String> known = new HashSet<>(copied.getOrDefault(value.at(), Set.of()));
        if (SecretLeakCheck.couldBeOne(value.text()) && Secrets.isSecret(path)) {
            known.add(value.text());
        }
        if (!known.isEmpty()) {
            copied.computeIfAbsent(at, place -> new HashSet<>()).addAll(known);
        }
    }

    Set<String> copiedSecrets() {
        return copied.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    boolean hasSecretIn(String text) {
        return secrets.stream().anyMatch(text::contains);
    }

    /** The same problems, with stars for any secret that has come through a placeholder. */
    public List<Problem> withoutSecrets(List<Problem> problems) {
        if (problems.isEmpty()) {
            return problems;
        }
        Map<String, Set<String>> byPlace = new HashMap<>();
        filled.forEach(at -> byPlace.put(at.toString(), new HashSet<>(secrets)));
        copied.forEach((at, texts) ->
                byPlace.computeIfAbsent(at.toString(), place -> new HashSet<>()).addAll(texts));
        List<Problem> safe = new ArrayList<>();
        for (Problem p : problems) {
            Set<String> hidden = byPlace.getOrDefault(placeOf(p), Set.of());
            safe.add(new Problem(
                    p.severity(),
                    p.file(),
                    p.line(),
                    p.column(),
                    Secrets.masked(p.message(), hidden),
                    p.excerpt(),
                    Secrets.masked(p.cure(), hidden)));
        }
        return safe;
    }

    /** Notes that the value at a place, or a message about it, has a property's text. */
    void noteFilled(Location at) {
        filled.add(at);
    }

    boolean isFilled(Location at) {
        return !filled.isEmpty() && filled.contains(at);
    }

    /** The names from which to suggest one. */
    Set<String> known() {
        return options.properties().keySet();
    }

    /** How often a property has been asked for, so that a stage can tell whether it has used any. */
    public int questions() {
        return questions;
    }

    public List<String> askedFor() {
        return List.copyOf(asked.keySet());
    }

    /** The names that were asked for, also those that must not be recorded. */
    public List<String> allAskedFor() {
        Set<String> names = new TreeSet<>(filledNames);
        names.addAll(asked.keySet());
        return List.copyOf(names);
    }

    /** The way to give a property a value. */
    String howToSet(String name) {
        return options.commands().property(name);
    }

    /** One checksum of these properties' values, or of their having none. */
    public String checksum(List<String> names) {
        Checksum sum = new Checksum();
        for (String name : names) {
            Optional<String> value = asked.containsKey(name) ? asked.get(name) : options.property(name);
            sum.add(name).add(value.isPresent() ? "=" + value.get() : "");
        }
        return names.isEmpty() ? "" : sum.toString();
    }

    /** Whether {@link #askedFor} has every name. One that has a property's text in it must not be recorded. */
    public boolean canRecordAll() {
        return filledNames.isEmpty();
    }

    private static String placeOf(Problem problem) {
        return problem.file() + ":" + problem.line() + ":" + problem.column();
    }
}
