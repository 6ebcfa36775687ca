package dev.asconst.maven;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Needs;
import dev.asconst.generator.Request;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.jspecify.annotations.Nullable;

/**
 * Stops a build whose inputs Maven's build cache extension does not see. On a hit no goal runs, so only the first build
 * can prevent a stale jar. The extension exports no API, and so is asked by reflection.
 */
final class BuildCache {
    private static final String PACKAGE = "org.apache.maven.buildcache.";
    private static final String INPUT = "maven.build.cache.input.";

    private final PlexusContainer container;
    private final MavenProject project;

    BuildCache(PlexusContainer container, MavenProject project) {
        this.container = container;
        this.project = project;
    }

    /** {@code configured} are the names in the parameter {@code properties}, which the extension reads with the pom. */
    void requireSees(Request request, Set<String> configured) throws MojoFailureException {
        Set<Path> seen;
        try {
            seen = seenFiles();
        } catch (ReflectiveOperationException | ComponentLookupException e) {
            throw new MojoFailureException(
                    "asconst cannot ask this build cache which files it sees. "
                            + "fix: use maven-build-cache-extension 1.2.0, or add -Dmaven.build.cache.enabled=false",
                    e);
        }
        if (seen == null) {
            return;
        }
        Needs needs = Asconst.needs(request);
        String lines = inputLines(needs, seen) + propertyLines(needs, configured);
        if (!lines.isEmpty()) {
            throw new MojoFailureException("Maven's build cache does not see all that the definitions read, "
                    + "and would serve a stale jar after a change.\nfix:" + lines + "\n");
        }
    }

    /** Returns null if there is no cache, or it is off. */
    private @Nullable Set<Path> seenFiles() throws ReflectiveOperationException, ComponentLookupException {
        for (ClassRealm realm : container.getContainerRealm().getWorld().getRealms()) {
            if (realm.findResource(PACKAGE.replace('.', '/') + "ProjectInputCalculator.class") != null) {
                ClassLoader ours = Thread.currentThread().getContextClassLoader();
                // The container shows a thread only the components of its class loader.
                Thread.currentThread().setContextClassLoader(realm);
                try {
                    return seenFiles(realm);
                } finally {
                    Thread.currentThread().setContextClassLoader(ours);
                }
            }
        }
        return null;
    }

    private @Nullable Set<Path> seenFiles(ClassLoader extension)
            throws ReflectiveOperationException, ComponentLookupException {
        Class<?> config = extension.loadClass(PACKAGE + "xml.CacheConfig");
        if (!container.hasComponent(config)
                || !config.getMethod("initialize")
                        .invoke(container.lookup(config))
                        .toString()
                        .equals("INITIALIZED")) {
            return null;
        }
        Class<?> calculator = extension.loadClass(PACKAGE + "ProjectInputCalculator");
        Object inputs = calculator
                .getMethod("calculateInput", MavenProject.class)
                .invoke(container.lookup(calculator), project);
        Set<Path> files = new HashSet<>();
        for (Object item : (List<?>) get(inputs, "getItems")) {
            if (get(item, "getType").equals("file")) {
                files.add(base().resolve((String) get(item, "getValue")).normalize());
            }
        }
        return files;
    }

    private static Object get(Object bean, String getter) throws ReflectiveOperationException {
        return bean.getClass().getMethod(getter).invoke(bean);
    }

    /** A file that is absent, or a folder of environments, may gain a file. That is seen if its folder is an input. */
    private String inputLines(Needs needs, Set<Path> seen) {
        List<Path> inputs = new ArrayList<>();
        for (String name : project.getProperties().stringPropertyNames()) {
            if (name.startsWith("maven.build.cache.input") && !name.endsWith(".glob")) {
                inputs.add(base().resolve(project.getProperties().getProperty(name))
                        .normalize());
            }
        }
        Set<Path> missed = new TreeSet<>();
        for (Path file : needs.files()) {
            Path folder = Files.isDirectory(file) ? file : file.getParent();
            // The extension passes over hidden files in a folder, and the module's own folder is never an input.
            boolean needsOwnLine =
                    base().startsWith(folder) || file.getFileName().toString().startsWith(".");
            boolean isInInput = inputs.stream().anyMatch(file::startsWith)
                    || seen.stream().anyMatch(each -> Objects.equals(each.getParent(), folder));
            boolean isSeen = Files.isRegularFile(file)
                    ? seen.contains(file)
                    : inputs.contains(file) || (isInInput && !needsOwnLine);
            if (!isSeen) {
                missed.add(needsOwnLine ? file : folder);
            }
        }
        StringBuilder lines = new StringBuilder();
        int number = 0;
        for (Path path : missed) {
            do {
                number++;
            } while (project.getProperties().containsKey(INPUT + number));
            lines.append(
                    element(INPUT + number, base().relativize(path).toString().replace(File.separatorChar, '/')));
        }
        return lines.isEmpty()
                ? ""
                : "\n  add to the pom's <properties>, and see that no glob or exclude of the cache leaves these out:"
                        + lines;
    }

    private static String propertyLines(Needs needs, Set<String> configured) {
        StringBuilder lines = new StringBuilder();
        for (String name : needs.properties()) {
            // For ${NAME}, env.NAME is asked only in order to refuse it.
            boolean isProbe = name.startsWith("env.") && needs.properties().contains(name.substring("env.".length()));
            if (!isProbe && !configured.contains(name) && !name.matches("project\\.(groupId|artifactId)")) {
                lines.append(element(name, "${" + name + "}"));
            }
        }
        return lines.isEmpty() ? "" : "\n  add to <properties> in the <configuration> of asconst-maven-plugin:" + lines;
    }

    private static String element(String name, String text) {
        return "\n    <" + name + ">" + text + "</" + name + ">";
    }

    private Path base() {
        return project.getBasedir().toPath();
    }
}
