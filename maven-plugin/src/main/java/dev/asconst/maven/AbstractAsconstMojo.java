package dev.asconst.maven;

import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.Tool;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** The parameters and the reporting that every goal has. */
abstract class AbstractAsconstMojo extends AbstractMojo {
    /**
     * The base package, to which the folders below the source directory are added. A definition that gets no package
     * from either is put in the project's groupId.
     */
    @Parameter(property = "asconst.packageName")
    private @Nullable String packageName;

    /** Ant-style patterns for the YAML files to read, below the source directory. By default, all of them. */
    @Parameter(property = "asconst.includes")
    private @Nullable List<String> includes;

    /** Ant-style patterns for the files to leave out, below the source directory. */
    @Parameter(property = "asconst.excludes")
    private @Nullable List<String> excludes;

    /**
     * Values for placeholders, which win over the build's own. A build cache sees what is written here, so list each
     * property that a definition uses, with its own placeholder as the value.
     */
    @Parameter
    private @Nullable Map<String, @Nullable String> properties;

    /** Whether a warning fails the build. */
    @Parameter(property = "asconst.failOnWarning", defaultValue = "false")
    private boolean failOnWarning;

    /** Whether to do nothing. Files that were generated earlier are still compiled. */
    @Parameter(property = "asconst.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    protected MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    protected MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    protected MojoExecution execution;

    private final BuildContext buildContext;

    @Inject
    private ProjectDependenciesResolver resolver;

    AbstractAsconstMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    boolean isSkipped() {
        return skip;
    }

    /** Calls the generator, having added the goal's own options. */
    abstract Result run(Request.Builder request) throws MojoFailureException;

    final void execute(File sourceDirectory, File outputDirectory) throws MojoFailureException {
        if (isSkipped()) {
            getLog().info("Skipped");
            return;
        }
        Result result;
        try {
            result = run(request(sourceDirectory, outputDirectory, properties()));
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("Wrong asconst parameter: " + e.getMessage());
        }
        new Reporter(getLog(), buildContext, isInIde()).report(result);
    }

    final boolean isInIde() {
        return buildContext.isIncremental() || session.getUserProperties().containsKey("m2e.version");
    }

    final Dependencies dependencies() {
        return new Dependencies(resolver, project, session);
    }

    /** The parameter {@code properties}. */
    final Map<String, @Nullable String> properties() {
        return properties == null ? Map.of() : properties;
    }

    /** {@code given} are the values for placeholders that win over the build's own. */
    final Request.Builder request(File sourceDirectory, File outputDirectory, Map<String, @Nullable String> given) {
        PomProperties ofPom = new PomProperties(project, session, execution, given);
        return Request.builder(List.of(sourceDirectory.toPath()), outputDirectory.toPath())
                .packageName(packageName == null ? "" : packageName)
                .defaultPackage(project.getGroupId())
                .includes(filled(includes))
                .excludes(filled(excludes))
                .properties(ofPom.listed())
                .propertyResolver(ofPom)
                .failOnWarning(failOnWarning)
                .tool(Tool.MAVEN)
                .projectDirectory(ProjectRoot.of(project))
                .moduleDirectory(project.getBasedir().toPath())
                .execution(project.getGroupId() + ":" + project.getArtifactId() + ":"
                        + Builds.identity(project, execution));
    }

    /**
     * A folder that is no source root. One that is configured for the whole plugin is for the Java, and is passed over.
     */
    final File outsideSourceRoots(File configured, String usual) {
        return Builds.sharesWithGenerate(project, execution, "outputDirectory")
                ? new File(project.getBuild().getDirectory(), usual)
                : configured;
    }

    /** Maven gives null for an empty element, and keeps the space after a comma. */
    static List<String> filled(@Nullable List<String> configured) {
        List<String> items = new ArrayList<>(configured == null ? List.of() : configured);
        items.removeIf(item -> item == null || item.isBlank());
        items.replaceAll(String::strip);
        return items;
    }
}
