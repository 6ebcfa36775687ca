package dev.asconst.maven;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.project.MavenProject;

/** The classes that a module has compiled from its own Java. One that was copied or unpacked may not be made again. */
final class CompiledClasses {
    private final MavenProject module;

    CompiledClasses(MavenProject module) {
        this.module = module;
    }

    /** Removes the top-level class of each source, which is the file that a compiler plugin looks for. */
    void remove(boolean mainToo) throws IOException {
        List<Path> folders = new ArrayList<>(List.of(Path.of(module.getBuild().getTestOutputDirectory())));
        if (mainToo) {
            folders.add(Path.of(module.getBuild().getOutputDirectory()));
        }
        folders.removeIf(folder -> !Files.isDirectory(folder));
        Set<Path> compiled = folders.isEmpty() ? Set.of() : classesOfSources();
        for (Path folder : folders) {
            Path real = folder.toRealPath();
            for (Path file : filesBelow(real, ".class")) {
                if (compiled.contains(real.relativize(file))) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Plugins add source roots later in the build, so any folder of the module counts as one. */
    private Set<Path> classesOfSources() throws IOException {
        Set<Path> roots = new HashSet<>(Set.of(module.getBasedir().toPath()));
        roots.add(Path.of(module.getBuild().getDirectory()));
        module.getCompileSourceRoots().forEach(root -> roots.add(Path.of(root)));
        module.getTestCompileSourceRoots().forEach(root -> roots.add(Path.of(root)));
        roots.removeIf(root -> !Files.isDirectory(root));
        Set<Path> classes = new HashSet<>();
        for (Path root : roots) {
            for (Path source : filesBelow(root.toRealPath(), ".java")) {
                Path file = Path.of(source.toString().replaceFirst("java$", "class"));
                for (int i = 0; i < file.getNameCount(); i++) {
                    classes.add(file.subpath(i, file.getNameCount()));
                }
            }
        }
        return classes;
    }

    private static List<Path> filesBelow(Path folder, String ending) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(ending)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            /** A module may hold a folder that the build cannot read, such as a container's volume. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }
}
