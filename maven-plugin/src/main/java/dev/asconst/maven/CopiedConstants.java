package dev.asconst.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Keeps classes from running on the old value of a constant, which javac has copied into them. It is made before
 * generating, and told afterwards which files have changed.
 */
final class CopiedConstants {
    /** Earlier versions do not notice that a class on their class path has changed. */
    private static final String OLDEST_SAFE = "3.8.1";

    private final MavenProject project;
    private final @Nullable String oldCompiler;

    /** The generated files as they were, if a change in one could need a warning. */
    private final Map<Path, byte[]> before = new HashMap<>();

    CopiedConstants(MavenProject project, MavenSession session, Path generated) throws IOException {
        this.project = project;
        Plugin compiler = project.getPlugin(CompilerLevel.COMPILER);
        oldCompiler = compiler != null && isOld(compiler.getVersion()) ? compiler.getVersion() : null;
        boolean hasCallers = hasFiles(project.getBuild().getTestOutputDirectory())
                || (session.getProjects().size() > 1
                        && hasFiles(project.getBuild().getOutputDirectory()));
        if (oldCompiler != null && hasCallers) {
            for (Path file : filesBelow(generated)) {
                before.put(file.toAbsolutePath().normalize(), Files.readAllBytes(file));
            }
        }
    }

    void afterChanges(List<Path> changed, Log log) throws IOException {
        if (changed.isEmpty()) {
            return;
        }
        forgetCompiledTests();
        for (Path file : changed) {
            byte[] old = before.get(file.toAbsolutePath().normalize());
            if (old != null
                    && Files.exists(file)
                    && !keepsAll(constantsIn(old), constantsIn(Files.readAllBytes(file)))) {
                log.warn(
                        "A constant in " + file.getFileName() + " has changed, and maven-compiler-plugin " + oldCompiler
                                + " does not notice that, so a module that uses this one may keep the old value."
                                + " fix: run mvn clean, and give maven-compiler-plugin the version " + OLDEST_SAFE
                                + " or later in the pom");
                return;
            }
        }
    }

    /**
     * The compiler plugin notices only the classes that change in the same build, so mvn compile and then mvn test
     * would
     * leave the tests as they are. Without its list of their sources, it compiles them again.
     */
    private void forgetCompiledTests() throws IOException {
        for (Path file : filesBelow(
                Path.of(project.getBuild().getDirectory(), "maven-status", "maven-compiler-plugin", "testCompile"))) {
            if (file.endsWith("inputFiles.lst")) {
                Files.delete(file);
            }
        }
    }

    private static boolean isOld(String version) {
        return new ComparableVersion(version).compareTo(new ComparableVersion(OLDEST_SAFE)) < 0;
    }

    /** The declarations whose values javac copies. One that {@code $inline: false} hides is a call of valueOf. */
    private static List<String> constantsIn(byte[] source) {
        return Pattern.compile("(?ms)^ *public static final (?:(?:java\\.lang\\.)?String|int|long|double|boolean) \\S+ "
                        + "=\\s++(?![\\w.]+\\.valueOf\\().*?;$")
                .matcher(new String(source, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** In order, since two nested classes may each have a constant of one name. */
    private static boolean keepsAll(List<String> old, List<String> current) {
        int kept = 0;
        for (String declaration : current) {
            if (kept < old.size() && old.get(kept).equals(declaration)) {
                kept++;
            }
        }
        return kept == old.size();
    }

    private static boolean hasFiles(String folder) {
        String[] names = new File(folder).list();
        return names != null && names.length > 0;
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
