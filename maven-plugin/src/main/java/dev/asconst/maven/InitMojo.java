package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Tool;
import java.io.File;
import java.util.List;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/**
 * Writes the definition that suits a data file. It is run by hand, once, and never overwrites a file. A file that is
 * not Unicode needs -Dencoding.
 */
@Mojo(name = "init", aggregator = true, threadSafe = true)
public final class InitMojo extends AbstractMojo {
    /** The CSV, TSV, JSON, YAML or properties file, relative to the project. It is not changed. */
    @Parameter(property = "from")
    private @Nullable File from;

    /** The type's name, such as HttpStatus, after which the definition is named too. By default, the data file's. */
    @Parameter(property = "name")
    private @Nullable String name;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    /** The folder of YAML definitions, to which the new one is added. */
    @Parameter(property = "asconst.sourceDirectory", defaultValue = "${project.basedir}/src/main/constants")
    private File sourceDirectory;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    private final BuildContext buildContext;

    @Inject
    public InitMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    @Override
    public void execute() throws MojoFailureException {
        if (from == null) {
            throw new MojoFailureException("Name the data file, as in mvn asconst:init -Dfrom=data/codes.csv");
        }
        try {
            Request request = Request.builder(List.of(from.toPath()), sourceDirectory.toPath())
                    .defaultPackage(project.getGroupId())
                    .projectDirectory(ProjectRoot.of(project))
                    .tool(Tool.MAVEN)
                    .build();
            // Only the command line's, since a pom's own property of this name is about its Java sources.
            String encoding = session.getUserProperties().getProperty("encoding", "");
            new Reporter(getLog(), buildContext, false)
                    .report(Asconst.init(request, Objects.requireNonNullElse(name, ""), encoding));
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("Wrong asconst parameter: " + e.getMessage());
        }
    }
}
