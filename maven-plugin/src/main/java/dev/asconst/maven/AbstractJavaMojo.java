package dev.asconst.maven;

import dev.asconst.generator.Request;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** The parameters of the goals that write Java. */
abstract class AbstractJavaMojo extends AbstractAsconstMojo {
    /**
     * The style of the definitions that name none: enum, sealed or holder. By default a list becomes an enum and a
     * mapping a holder.
     */
    @Parameter(property = "asconst.style")
    private @Nullable String style;

    /** The encoding of the Java files: by default the project's, else ASCII. What it cannot hold is escaped. */
    @Parameter(property = "asconst.encoding", defaultValue = "${project.build.sourceEncoding}")
    private @Nullable String encoding;

    /**
     * The libraries for each enum and sealed type that has no $with: any of jackson, gson, spring, jpa, openapi and
     * jspecify. A type that cannot take one is passed over, and jspecify marks holders too.
     */
    @Parameter(property = "asconst.with")
    private @Nullable List<String> with;

    /** Whether each enum and sealed type that has no $getters names its accessors getCode() and isOpen(). */
    @Parameter(property = "asconst.getters", defaultValue = "false")
    private boolean getters;

    /** The full name of an annotation for every generated type, for tools such as JaCoCo that skip code by one. */
    @Parameter(property = "asconst.generatedAnnotation")
    private @Nullable String generatedAnnotation;

    AbstractJavaMojo(BuildContext buildContext) {
        super(buildContext);
    }

    final boolean isForTests() {
        return execution.getGoal().startsWith("test");
    }

    final Request.Builder forJava(Request.Builder request) {
        if (style != null && !style.isEmpty()) {
            request.style(style);
        }
        if (generatedAnnotation != null && !generatedAnnotation.isEmpty()) {
            request.generatedAnnotation(generatedAnnotation);
        }
        return dependencies()
                .addTo(request, isForTests())
                .encoding(encoding == null || encoding.isEmpty() ? "US-ASCII" : encoding)
                .with(filled(with))
                .getters(getters);
    }
}
