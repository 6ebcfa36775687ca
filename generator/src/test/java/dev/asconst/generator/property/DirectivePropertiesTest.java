package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.Project;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class DirectivePropertiesTest extends Scratch {
    /** Any mixture of directives, over rows, fields and types that are named like what generated code uses. */
    @Property
    void directivesWorkTogether(@ForAll("seeds") long seed) {
        RandomDefinition definition = new RandomDefinition(new Random(seed), project);
        for (Directive directive : Directive.values()) {
            Statistics.label(directive.toString())
                    .collect(definition.used.contains(directive.toString()))
                    .coverage(coverage -> coverage.check(true).count(count -> count > 0));
        }

        Result result = project.generate();

        assertThat(project.report(result))
                .as(Project.read(project.in().resolve("table.yaml")))
                .isEmpty();
        Compiled.withLibraries(project.out()).check("check", String.join("\n", definition.checks));
    }
}
