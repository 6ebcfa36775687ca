package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.compare.Usage;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.NewerJdk;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What needs Java 21 or later. */
class NewerJdkTest extends InProject {
    @BeforeEach
    void generate() {
        project.file("shape.yaml", "$open: true\ntriangle: {sides: 3}\npolygon: {sides: 0, $params: {corners: int}}");
        assertThat(project.generate(Style.SEALED).succeeded()).isTrue();
    }

    @Test
    void theSwitchThatTheReportShowsNeedsNoDefault() throws Exception {
        Problems problems = new Problems();
        Request request = project.request().style(Style.SEALED).build();
        Loader.Loaded loaded = Internals.load(request, problems);
        Usage shown = Usage.of(Analyser.analyse(
                        List.of(new Analyser.Job(loaded.definitions().get(0), Style.SEALED, problems)),
                        Set.of(),
                        new Analyser.Policy(JavaTarget.RECORDS, JavaTarget.EXISTING, Set.of(), Set::of, false, false))
                .get(0));

        assertThat(shown.switchOver()).contains("switch").doesNotContain("default");
        assertThat(NewerJdk.compile(project, "Shape member = Shape.TRIANGLE;\n" + shown.switchOver()))
                .isEmpty();
    }

    @Test
    void aSwitchThatMissesAMemberDoesNotCompile() throws Exception {
        String said = NewerJdk.compile(project, """
                int corners = switch (Shape.fromKey("triangle")) {
                    case Shape.Polygon(int n) -> n;
                    case Shape.Unknown unknown -> 0;
                };
                """);

        assertThat(said).contains("does not cover all possible input values");
    }
}
