package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the secrets that would get into a jar from the build, or to a browser from anywhere. */
public final class SecretLeakCheck {
    private SecretLeakCheck() {}

    static void find(Node data, BuildProperties properties, Map<Location, Finding> findings) {
        PathIndex.forEachScalar(data, PathIndex.Trail.ROOT, (value, trail) -> {
            if (properties.isFilled(value.at()) && isSecret(value.text(), trail.toString(), properties)) {
                properties.noteSecret(value.text());

                findings.put(
                        value.at(),
                        new Finding(
                                Finding.Excuse.NAMED_TYPE,
                                value.at(),
                                Texts.quote(pathOf(trail))
                                        + " gets what looks like a secret from a property of the build, "
                                        + "and anyone who has the jar can read it",
                                "read it at start-up with $style: record; "
                                        + "or remove it, or drop it with $except or in a table with $fields"));
            }
        });
    }

    public static void refuseForBrowser(Node data, BuildProperties properties, Problems problems) {
        PathIndex.forEachScalar(data, PathIndex.Trail.ROOT, (value, trail) -> {
            if (!value.isNull() && isSecret(value.text(), trail.toString(), properties)) {
                problems.error(
                        value.at(),
                        Texts.quote(pathOf(trail)) + " looks like a secret, and a browser would get it with the module",
                        "leave this definition out of the goal with excludes, or drop the value with $except: ["
                                + Texts.yamlKey(pathOf(trail)) + "]");
            }
        });
    }

    /** A value's path as {@code $except} and {@code $types} spell it, without the numbers of a list's items. */
    private static String pathOf(PathIndex.Trail trail) {
        return DataPath.of(trail.toString()).steps().stream()
                .filter(step -> !step.isNumber())
                .map(DataPath.Step::name)
                .collect(Collectors.joining("."));
    }

    private static boolean isSecret(String text, String path, BuildProperties properties) {
        return couldBeOne(text) && (Secrets.isSecret(path) || Secrets.holdsOne(text) || properties.hasSecretIn(text));
    }

    static boolean couldBeOne(String text) {
        return !text.isBlank() && ScalarKind.spelledBy(text) != ScalarKind.BOOLEAN;
    }
}
