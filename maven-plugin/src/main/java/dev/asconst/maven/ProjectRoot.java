package dev.asconst.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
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
        for (String name : seen.add(pom) ? modules(pom) : List.<String>of()) {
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
            Model model = new MavenXpp3Reader().read(in, false);
            List<String> modules = new ArrayList<>(model.getModules());
            model.getProfiles().forEach(profile -> modules.addAll(profile.getModules()));
            return modules;
        } catch (IOException | XmlPullParserException e) {
            return List.of(); // Maven could not build from it either.
        }
    }
}
