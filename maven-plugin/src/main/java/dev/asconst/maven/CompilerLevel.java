package dev.asconst.maven;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Says once, and with its cure, that a project compiles for too old a Java. javac would say it on every other line. */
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

    private final MavenProject project;
    private final boolean forTests;

    CompilerLevel(MavenProject project, boolean forTests) {
        this.project = project;
        this.forTests = forTests;
    }

    void require17(List<String> goals, Properties overrides) throws MojoFailureException {
        Plugin compiler = project.getPlugin(COMPILER);
        if (compiler == null || !compiler.getVersion().matches("[23]\\..*")) {
            return; // Nothing compiles here, or a later plugin does, whose default is the JDK's own level.
        }
        // Maven 3.8 comes with a compiler plugin that passes over release.
        boolean knowsRelease = !compiler.getVersion().matches("2\\..*|3\\.[0-5](\\..*)?");
        String fault = null;
        for (PluginExecution execution : compiler.getExecutions()) {
            if (execution.getGoals().contains(forTests ? "testCompile" : "compile")) {
                Object configuration = Objects.requireNonNullElse(execution.getConfiguration(), new Xpp3Dom(""));
                fault = fault(
                        (Xpp3Dom) configuration, knowsRelease, overrides, !Collections.disjoint(goals, COMPILING));
                if (fault == null) {
                    return;
                }
            }
        }
        if (fault != null) {
            throw new MojoFailureException("asconst writes Java " + NEEDED + ", and " + fault);
        }
    }

    private @Nullable String fault(
            Xpp3Dom configuration, boolean knowsRelease, Properties overrides, boolean compiles) {
        if (configuration.toString().matches("(?s).*>\\s*-?-(release|source)\\b.*")) {
            return null; // It is set among the compiler's own arguments.
        }
        for (String setting : knowsRelease ? List.of("release", "source") : List.of("source")) {
            for (String name : forTests
                    ? List.of("test" + setting.toUpperCase(Locale.ROOT).charAt(0) + setting.substring(1), setting)
                    : List.of(setting)) {
                String property = "maven.compiler." + name;
                String configured = configuration.getChild(name) == null
                        ? null
                        : configuration.getChild(name).getValue();
                String level = configured != null
                        ? configured
                        : overrides.getProperty(
                                property, project.getProperties().getProperty(property, ""));
                if (!level.isBlank()) {
                    String where = configured != null
                            ? "<" + name + "> in maven-compiler-plugin's configuration, which wins over " + property
                            : "the property " + property;
                    boolean old = level.strip().matches("(1\\.)?[0-9]|1[0-6]");
                    return !old
                            ? null
                            : "this project compiles for Java " + level.strip() + ". fix: set " + where
                                    + (setting.equals("source") ? ", and likewise maven.compiler.target," : "") + " to "
                                    + NEEDED + " or later";
                }
            }
        }
        return !compiles
                ? null
                : "this project leaves the compiler at its default, which is older. fix: set the "
                        + (knowsRelease
                                ? "property maven.compiler.release to " + NEEDED
                                : "properties maven.compiler.source and maven.compiler.target to " + NEEDED
                                        + "; maven.compiler.release needs maven-compiler-plugin 3.6 or later");
    }
}
