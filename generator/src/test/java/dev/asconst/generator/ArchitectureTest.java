package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.asconst.generator.testing.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the packages, and each class of the public API, to the tables in docs/development.md. */
class ArchitectureTest {
    private static final String PUBLIC = "dev.asconst.generator";
    private static final String INTERNAL = PUBLIC + ".internal.";
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(PUBLIC);

    /** Each row of the tables below a heading: a part, its job, and the parts that it imports. */
    private static Map<String, Set<String>> drawn(String heading) {
        String page = Project.read(Path.of("../docs/development.md"));
        String section = page.split("(?m)^#+ " + heading + "\n")[1].split("(?m)^#")[0];
        return Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]+\\|([^|]*)\\|$")
                .matcher(section)
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> Pattern.compile("`(\\w+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(name -> name.group(1))
                        .collect(Collectors.toCollection(TreeSet::new))));
    }

    /** An internal package with all below it, or a public class with those nested in it. */
    private static String partOf(JavaClass type) {
        return sliceOf(type).split("\\.")[0];
    }

    private static String sliceOf(JavaClass type) {
        return type.getPackageName().equals(PUBLIC)
                ? type.getName().substring(PUBLIC.length() + 1).split("\\$")[0]
                : type.getPackageName().substring(INTERNAL.length());
    }

    @Test
    void eachPartImportsWhatTheTablesSayAndNothingElse() {
        Map<String, Set<String>> shared = drawn("What the stages share");
        Map<String, Set<String>> actual = new TreeMap<>();
        for (JavaClass type : MAIN) {
            if (!type.getSimpleName().equals("package-info")) {
                String part = partOf(type);
                type.getDirectDependenciesFromSelf().stream()
                        .map(use -> use.getTargetClass().getBaseComponentType())
                        .filter(target -> target.getPackageName().startsWith(PUBLIC))
                        .map(ArchitectureTest::partOf)
                        .filter(target ->
                                !target.equals(part) && (shared.containsKey(part) || !shared.containsKey(target)))
                        .forEach(actual.computeIfAbsent(part, name -> new TreeSet<>())::add);
            }
        }
        Map<String, Set<String>> expected = new TreeMap<>(shared);
        expected.putAll(drawn("The stages"));
        expected.putAll(drawn("The ways in"));
        assertThat(actual).isEqualTo(expected);
    }

    @Test
    void dataFlowsOneWay() {
        SliceAssignment slices = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith(PUBLIC) && !type.isArray()
                        ? SliceIdentifier.of(sliceOf(type))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "internal packages and public classes";
            }
        };
        SlicesRuleDefinition.slices()
                .assignedFrom(slices)
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({"org.snakeyaml, read", "com.palantir, java", "picocli, cli"})
    void eachLibraryIsKnownToOnePackage(String library, String home) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(MAIN);
    }
}
