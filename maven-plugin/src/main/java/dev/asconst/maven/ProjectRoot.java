package dev.asconst.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * Finds the top of a multi-module build from the files alone, so that -pl, -f and the working folder change nothing.
 */
final class ProjectRoot {
    private static final String POM = "pom.xml";

    private ProjectRoot() {}

    /** The highest folder above a module that holds a parent of it, or a pom that aggregates it. */
    static Path of(MavenProject project) {
        Path module = project.getBasedir().toPath().toAbsolutePath().normalize();
        Path top = module;
        for (MavenProject parent = project.getParent(); parent != null; parent = parent.getParent()) {
            if (parent.getBasedir() != null
                    && top.startsWith(parent.getBasedir().toPath())) {
                top = parent.getBasedir().toPath();
            }
        }
        for (Path folder = top.getParent(); folder != null; folder = folder.getParent()) {
            Path pom = folder.resolve(POM);
            if (Files.isRegularFile(pom)
                    && (folder.equals(top.getParent()) || aggregates(pom, module, new HashSet<>()))) {
                top = folder;
            }
        }
        return top;
    }

    private static boolean aggregates(Path pom, Path module, Set<Path> seen) {
        if (!seen.add(pom)) {
            return false;
        }
        for (String name : modules(pom)) {
            Path path = pom.resolveSibling(name.replace('\\', '/')).normalize();
            Path inner = Files.isDirectory(path) ? path.resolve(POM) : path;
            if (module.equals(inner.getParent()) || aggregates(inner, module, seen)) {
                return true;
            }
        }
        return false;
    }

    /** Those of every profile too, since which are active may differ from one build to the next. */
    private static List<String> modules(Path pom) {
        try (InputStream in = Files.newInputStream(pom)) {
            // As plain XML, since Maven 3's reader does not know the subprojects of Maven 4.
            Xpp3Dom project = Xpp3DomBuilder.build(new XmlStreamReader(in));
            List<String> modules = new ArrayList<>(modulesIn(project));
            for (Xpp3Dom profiles : project.getChildren("profiles")) {
                for (Xpp3Dom profile : profiles.getChildren()) {
                    modules.addAll(modulesIn(profile));
                }
            }
            return modules;
        } catch (IOException | XmlPullParserException e) {
            return List.of(); // Maven could not build from it either.
        }
    }

    private static List<String> modulesIn(Xpp3Dom parent) {
        return Stream.of("modules", "subprojects")
                .flatMap(name -> Stream.of(parent.getChildren(name)))
                .flatMap(list -> Stream.of(list.getChildren()))
                .map(Xpp3Dom::getValue)
                .filter(Objects::nonNull)
                .toList();
    }
}
