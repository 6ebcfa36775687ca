package dev.asconst.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * Keeps classes from running on the old value of a constant, which javac has copied into them. No version of the
 * compiler plugin always notices that, but each compiles a source whose class is missing.
 */
final class CopiedConstants {
    /** The declarations whose values javac copies. One that {@code $inline: false} hides is a call of valueOf. */
    private static final Pattern CONSTANT =
            Pattern.compile("(?s)public static final (?:(?:java\\.lang\\.)?String|int|long|double|boolean) \\S+ "
                    + "=\\s++(?![\\w.]+\\.valueOf\\().*?;\n");

    private final MavenProject project;
    private final MavenSession session;
    private final boolean forTests;

    CopiedConstants(MavenProject project, MavenSession session, boolean forTests) {
        this.project = project;
        this.session = session;
        this.forTests = forTests;
    }

    /**
     * Removes the classes of each module that was compiled against other constants than this folder has. A record says
     * which constants each module last saw, since a build with -pl passes some modules over.
     */
    void removeStaleClasses(Path generated) throws IOException {
        Path record = Path.of(project.getBuild().getDirectory(), "asconst", hash(generated.toString()) + ".constants");
        String constants = constantsIn(generated);
        Properties seen = read(record);
        if (constants.isEmpty() && seen.isEmpty()) {
            return;
        }
        String now = hash(constants);
        boolean hasChanged = !now.equals(seen.getProperty(nameOf(project)));
        Properties next = (Properties) seen.clone();
        for (MavenProject user : users()) {
            boolean isBuilt = session.getProjects().contains(user);
            if (isBuilt ? !now.equals(next.setProperty(nameOf(user), now)) : hasChanged) {
                // Another module's main classes can use a test jar too.
                new CompiledClasses(user).remove(!forTests || !user.equals(project));
            }
        }
        if (!next.equals(seen)) {
            Files.createDirectories(record.getParent());
            try (OutputStream out = Files.newOutputStream(record)) {
                next.store(out, "The constants that each module was last compiled against");
            }
        }
    }

    /** This module, and each that depends on it, if only through others. Maven lists dependencies first. */
    private List<MavenProject> users() {
        List<MavenProject> users = new ArrayList<>(List.of(project));
        List<String> names = new ArrayList<>(List.of(nameOf(project)));
        for (MavenProject other : session.getAllProjects()) {
            if (other.getDependencies().stream()
                    .anyMatch(each -> names.contains(each.getGroupId() + ":" + each.getArtifactId()))) {
                users.add(other);
                names.add(nameOf(other));
            }
        }
        return users;
    }

    private static String nameOf(MavenProject module) {
        return module.getGroupId() + ":" + module.getArtifactId();
    }

    private static String constantsIn(Path folder) throws IOException {
        StringBuilder constants = new StringBuilder();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder.toRealPath())) {
                for (Path file : files.filter(each -> each.toString().endsWith(".java"))
                        .sorted()
                        .toList()) {
                    // In UTF-16 each letter has a zero beside it.
                    String source = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).replace("\0", "");
                    CONSTANT.matcher(source).results().forEach(constant -> constants
                            .append(file.getFileName())
                            .append(constant.group()));
                }
            }
        }
        return constants.toString();
    }

    private static Properties read(Path record) throws IOException {
        Properties seen = new Properties();
        if (Files.exists(record)) {
            try (InputStream in = Files.newInputStream(record)) {
                seen.load(in);
            }
        }
        return seen;
    }

    private static String hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
