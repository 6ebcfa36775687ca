package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.asconst.generator.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the packages to the table in docs/development.md. */
class ArchitectureTest {
    private static final String INTERNAL = "dev.asconst.generator.internal.";
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.asconst.generator.internal");

    /** Each row of the table: a package, its job, and the packages that it may import. */
    private static Map<String, List<String>> drawn() {
        return Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]+\\|([^|]*)\\|$")
                .matcher(Project.read(Path.of("../docs/development.md")))
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> Pattern.compile("`(\\w+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(name -> name.group(1))
                        .toList()));
    }

    private static String stageOf(String packageName) {
        return packageName.substring(INTERNAL.length()).split("\\.")[0];
    }

    @Test
    void eachStageImportsWhatTheTableSaysAndNothingElse() {
        Map<String, Set<String>> actual = new TreeMap<>();
        MAIN.forEach(type -> type.getDirectDependenciesFromSelf().stream()
                .map(use -> use.getTargetClass().getBaseComponentType().getPackageName())
                .filter(name -> name.startsWith(INTERNAL))
                .forEach(name -> actual.computeIfAbsent(stageOf(type.getPackageName()), stage -> new TreeSet<>())
                        .add(stageOf(name))));
        assertThat(actual.remove("source")).containsOnly("source");
        actual.forEach((stage, imports) -> imports.removeAll(List.of(stage, "source")));

        Map<String, Set<String>> expected = new TreeMap<>();
        drawn().forEach((stage, imports) -> expected.put(stage, new TreeSet<>(imports)));
        assertThat(actual).isEqualTo(expected);
    }

    @Test
    void dataFlowsOneWay() {
        SlicesRuleDefinition.slices()
                .matching(INTERNAL + "(**)")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({"org.snakeyaml, read.yaml", "com.palantir, java", "picocli, cli"})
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
