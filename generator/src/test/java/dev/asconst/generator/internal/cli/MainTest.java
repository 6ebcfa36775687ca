package dev.asconst.generator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest extends InProject {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line) {
        String[] args = Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> switch (word) {
                    case "IN" -> project.in().toString();
                    case "OUT" -> project.out().toString();
                    default -> word;
                })
                .toArray(String[]::new);
        return Main.run(args, new PrintWriter(out), new PrintWriter(err));
    }

    @Test
    void generatesWithTheOptionsGiven() {
        project.file("a.yaml", "x: é");

        assertThat(run("generate IN --out OUT --package p --style SEALED --encoding US-ASCII"))
                .isZero();

        assertThat(project.sources().get("p/A.java")).contains("sealed interface A", "\\u00e9");
        assertThat(out.toString()).hasLineCount(1);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void initWritesADefinitionAndShowsACall() {
        project.file("d.csv", "id,n\nx,1\ny,1");

        assertThat(run("init " + project.in().resolve("d.csv") + " --out IN --name Grade"))
                .isZero();
        assertThat(out.toString()).contains("grade.yaml", "int value = Grade.X.n();");
        assertThat(run("init " + project.in().resolve("d.csv") + " --out IN --name a.B"))
                .isEqualTo(2);
    }

    @Test
    void locksElsewhereAndAcceptsAListOfBreaks() {
        String lock = " --lock " + root.resolve("kept.lock");
        project.file("size.yaml", "[s, m, l]");
        assertThat(run("lock IN" + lock)).isZero();
        project.file("size.yaml", "[s]");

        assertThat(run("generate IN --out OUT" + lock)).isEqualTo(1);
        assertThat(run("typescript IN --out OUT" + lock)).isEqualTo(1);
        assertThat(run("lock IN --accept Size.m" + lock)).isEqualTo(1);
        assertThat(run("lock IN --accept Size.m,Size.l" + lock)).isZero();
        assertThat(run("generate IN --out OUT" + lock)).isZero();
    }

    @Test
    void comparesAndPrintsATable() {
        project.file("a.yaml", "[x]");

        assertThat(run("compare IN --out OUT --style sealed")).isZero();

        assertThat(out.toString())
                .containsPattern("(?m)^constants.A +sealed +enum +\\d+ lines, [\\d.]+ kB")
                .contains("index.html");
    }

    @Test
    void aFaultInADefinitionIsStatusOne() {
        project.file("a.yaml", "[");

        assertThat(run("generate IN --out OUT")).isEqualTo(1);

        assertThat(err.toString()).contains("a.yaml:1:", "1 error");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', subcommand",
        "generat IN, Did you mean",
        "generate IN, --out",
        "generate nowhere --out OUT, no file or folder nowhere",
        "generate IN --out OUT --style record, unknown style",
        "generate IN --out OUT --encoding nope, unknown encoding",
        "generate IN --out OUT --package a-b, a_b"
    })
    void aWrongCallIsStatusTwo(String line, String said) {
        project.file("a.yaml", "[x]");

        assertThat(run(line)).isEqualTo(2);

        assertThat(err.toString()).contains(said, "--help").doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"--help, Exit codes", "generate --help, no $style", "--version, asconst "})
    void explainsItself(String line, String said) {
        assertThat(run(line)).isZero();

        assertThat(out.toString().replaceAll("\\s+", " ")).contains(said.strip());
    }

    @Test
    void takesPropertiesAndLibrariesAndWritesTypeScript() {
        project.file("a.yaml", "{$expand: true, $style: enum, x: '${v}'}");

        assertThat(run("generate IN --out OUT -Dv=a=b --with jackson,gson --generated-annotation com.acme.Made"))
                .isZero();
        assertThat(run("typescript IN --out OUT -Dv=c")).isZero();

        assertThat(project.sources().get("constants/A.java"))
                .contains("\"a=b\"", "@JsonValue", "@JsonAdapter", "import com.acme.Made;");
        assertThat(project.out().resolve("constants/A.ts")).content().contains("value: \"c\"");
    }

    @Test
    void theHelpAndTheSchemaNameEveryLibrary() {
        run("generate --help");

        assertThat(out.toString()).contains(Library.words());
        assertThat(Project.read(Path.of("../docs/asconst.schema.json")))
                .contains(Library.words().stream().collect(Collectors.joining("\", \"", "[\"", "\"]")));
    }
}
