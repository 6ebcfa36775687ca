package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** What the goals for main and test sources share. */
abstract class AbstractGenerateMojo extends AbstractAsconstMojo {
    /**
     * The style of the definitions that name none: enum, sealed or holder. By default a list becomes an enum and a
     * mapping a holder.
     */
    @Parameter(property = "asconst.style")
    private @Nullable String style;

    AbstractGenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    final Result run(Request.Builder request) {
        if (style != null && !style.isEmpty()) {
            request.style(style);
        }
        return Asconst.generate(request.build());
    }
}
