package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What init must not drop, show or claim. */
class InitKeepsDataTest extends InProject {
    private String definition() {
        return Project.read(project.in().resolve("a.yaml"));
    }

    @Test
    void aRangeWithANameIsAMemberUntilItsLineIsSwitchedOn() {
        Result result = project.file("d.csv", "code,title\n11,Farming\n21,Mining\n31-33,Making\n42,Trade")
                .init("d.csv");

        assertThat(result.summary()).contains("Not switched on", "31-33");
        project.compile().check("assertThat(A.fromKey(\"31-33\").title()).isEqualTo(\"Making\");");
        project.file("a.yaml", definition().replace("# $except", "$except"))
                .compile()
                .check("assertThat(A.all()).hasSize(3);");
    }

    @Test
    void aFirstRowOfShortWordsWithAKeyIsNoRowOfUnits() {
        Result result = project.file("d.csv", "plan,users,days\nenterprise,all,max\nteam,10,30\nfree,1,7")
                .init("d.csv");

        assertThat(project.report(result)).contains("d.csv:2:", "error");
        assertThat(definition()).doesNotContain("$except");
    }

    @Test
    void rowsThatAreTooManyForAClassEachStayOneList() {
        String rows =
                IntStream.range(0, 18_000).mapToObj(i -> "row-" + i + "," + i).collect(Collectors.joining("\n"));

        assertThat(project.file("d.csv", "id,n\n" + rows).init("d.csv").problems())
                .isEmpty();
        assertThat(definition()).contains("$shape: list");
    }

    @Test
    void theSummaryOfADefinitionWithErrorsSaysSo() {
        assertThat(project.file("d.yml", "a-b: 1\na_b: 2").init("d.yml").summary())
                .contains("but it has errors");
    }

    @Test
    void nothingIsWrittenForAFileOutsideTheProject() {
        Project.write(root.resolve("d.csv"), "id,n\na,1\nb,2");

        Result result = Asconst.init(
                Request.builder(List.of(root.resolve("d.csv")), project.in().resolve("a.yaml"))
                        .projectDirectory(project.in())
                        .build(),
                "");

        assertThat(project.report(result)).contains("outside the project");
        assertThat(project.in().resolve("a.yaml")).doesNotExist();
    }

    @Test
    void aSecretIsNoExampleOfAGuess() {
        Result result = project.file("d.csv", "code;password\na;12,34\nb;56,78").init("d.csv");

        assertThat(result.summary() + definition()).contains("password").doesNotContain("12,34", "12.34");
    }

    @Test
    void anOptionThatIsOnlyOfferedDoesNotChangeTheKey() {
        project.file("d.csv", "sizes,qty\n\"1,2\",5\n3,6\n4,7").init("d.csv");

        assertThat(definition()).contains("$key: sizes");
    }

    @ParameterizedTest
    @CsvSource({"100, true", "101, false"})
    void upToAHundredRepeatedNamesAreListed(int repeated, boolean isNamed) {
        String rows = IntStream.range(0, 500 + repeated)
                .mapToObj(i -> (1000 + i) + ",Word "
                        + Integer.toString(i % 500, 26)
                                .chars()
                                .mapToObj(digit -> Character.toString('a' + Character.digit(digit, 26)))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));

        assertThat(project.file("d.csv", "code,name\n" + rows).init("d.csv").problems())
                .isEmpty();
        assertThat(definition().contains("$nameFrom: name")).isEqualTo(isNamed);
    }
}
