package dev.asconst.maven;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Says once, and with its fix, that a project compiles for too old a Java. javac would say it on every other line. */
final class CompilerLevel {
    private static final int NEEDED = 17;
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
    private static final Set<String> COMPILING = Set.of(
            "compile",
            "process-classes",
            "test-compile",
            "test",
            "prepare-package",
            "package",
            "integration-test",
            "verify",
            "install",
            "deploy");

    /** Settings with which an execution may compile other sources than the generated ones. */
    private static final List<String> CHOOSING =
            List.of("includes", "excludes", "testIncludes", "testExcludes", "compileSourceRoots");

    /** A level, and the words for where it is set. */
    private record Level(String value, String where) {
        boolean isOld() {
            return value.matches("(1\\.)?[0-9]|1[0-6]");
        }
    }

    private final MavenProject project;
    private final MavenSession session;
    private final boolean forTests;

    CompilerLevel(MavenProject project, MavenSession session, boolean forTests) {
        this.session = session;
        this.project = project;
        this.forTests = forTests;
    }

    void require17() throws MojoFailureException {
        Plugin compiler = project.getPlugin(COMPILER);
        if (compiler == null || !compiler.getVersion().matches("[23]\\..*")) {
            return; // Nothing compiles here, or a later plugin does, whose default is the JDK's own level.
        }
        // Maven 3.8 comes with a compiler plugin that passes over release.
        boolean knowsRelease = !compiler.getVersion().matches("2\\..*|3\\.[0-5](\\..*)?");
        String fault = null;
        for (PluginExecution execution : compiler.getExecutions()) {
            Xpp3Dom configuration = (Xpp3Dom) Objects.requireNonNullElse(execution.getConfiguration(), new Xpp3Dom(""));
            if (runs(execution, configuration)) {
                fault = fault(configuration, knowsRelease);
                if (fault == null) {
                    return;
                }
            }
        }
        if (fault != null) {
            throw new MojoFailureException("asconst writes Java " + NEEDED + ", and " + fault);
        }
    }

    private boolean runs(PluginExecution execution, Xpp3Dom configuration) {
        String skip = forTests ? "skip" : "skipMain";
        String skipped = Objects.requireNonNullElse(
                child(configuration, skip), property(forTests ? "maven.test.skip" : "maven.main.skip"));
        return execution.getGoals().contains(forTests ? "testCompile" : "compile")
                && (execution.getPhase() == null || !execution.getPhase().matches("none|never|"))
                && !skipped.equals("true");
    }

    private @Nullable String fault(Xpp3Dom configuration, boolean knowsRelease) {
        if (configuration.toString().matches("(?s).*>\\s*-?-(release|source)\\b.*")) {
            return null; // It is set among the compiler's own arguments.
        }
        if (CHOOSING.stream().anyMatch(name -> configuration.getChild(name) != null)) {
            return null;
        }
        Level release = knowsRelease ? level(configuration, "release") : null;
        Level level = release == null ? level(configuration, "source") : release;
        if (level == null) {
            if (Collections.disjoint(session.getGoals(), COMPILING)) {
                return null;
            }
            String fix =
                    knowsRelease ? "property maven.compiler.release to " + NEEDED : fixWithoutRelease(configuration);
            return "this project leaves the compiler at its default, which is older. fix: set the " + fix;
        }
        Level target = level(configuration, "target");
        String likewise = "";
        if (release == null && (target == null || target.isOld())) {
            likewise =
                    ", and likewise " + (target == null ? "the property maven.compiler.target" : target.where()) + ",";
        }
        return level.isOld()
                ? "this project compiles for Java " + level.value() + ". fix: set " + level.where() + likewise + " to "
                        + NEEDED + " or later"
                : null;
    }

    private String fixWithoutRelease(Xpp3Dom configuration) {
        Level target = level(configuration, "target");
        return "property maven.compiler.source and "
                + (target == null ? "the property maven.compiler.target" : target.where()) + " to " + NEEDED
                + "; maven.compiler.release needs maven-compiler-plugin 3.6 or later";
    }

    private @Nullable Level level(Xpp3Dom configuration, String setting) {
        String ofTests = "test" + setting.toUpperCase(Locale.ROOT).charAt(0) + setting.substring(1);
        List<String> names = forTests ? List.of(ofTests, setting) : List.of(setting);
        for (String name : names) {
            String configured = child(configuration, name);
            if (configured != null) {
                return new Level(configured, "<" + name + "> in maven-compiler-plugin's configuration");
            }
            String property = "maven.compiler." + name;
            if (!property(property).isEmpty()) {
                return new Level(property(property), "the property " + property);
            }
        }
        return null;
    }

    private static @Nullable String child(Xpp3Dom configuration, String name) {
        String value = configuration.getChild(name) == null
                ? null
                : configuration.getChild(name).getValue();
        return value == null || value.isBlank() ? null : value.strip();
    }

    /**
     * For a plugin's parameter, unlike in a pom's text, a system property wins over the pom's. .mvn/jvm.config sets
     * those.
     */
    private String property(String name) {
        String ofSystem = session.getSystemProperties()
                .getProperty(name, project.getProperties().getProperty(name, ""));
        return session.getUserProperties().getProperty(name, ofSystem).strip();
    }
}
