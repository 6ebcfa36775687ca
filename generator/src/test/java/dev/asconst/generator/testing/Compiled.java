package dev.asconst.generator.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;

/** Generated code, compiled in memory with every warning an error and nothing on the class path. */
public final class Compiled {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    static final List<String> STRICT = List.of("-Xlint:all", "-Xdoclint:all,-missing", "-Werror");
    private static final String CHECK = """
            package %s;
            import static org.assertj.core.api.Assertions.*;
            import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;
            public class Check { public static void run() throws Exception {
            %s
            } }
            """;

    private final Map<String, byte[]> classes;
    private final ClassLoader loader;
    private final List<File> libraries;

    private Compiled(Map<String, byte[]> classes, List<File> libraries) {
        this.libraries = libraries;
        this.classes = classes;
        loader = loader(classes);
    }

    public static Compiled of(Path folder, Charset encoding) {
        return of(folder, encoding, List.of());
    }

    /** The same with the libraries that {@code $with} can name. */
    public static Compiled withLibraries(Path folder) {
        return of(
                folder,
                StandardCharsets.UTF_8,
                Stream.of(
                                com.fasterxml.jackson.annotation.JsonValue.class,
                                tools.jackson.databind.ObjectMapper.class,
                                tools.jackson.core.JsonParser.class,
                                com.google.gson.Gson.class,
                                jakarta.persistence.Converter.class,
                                org.jspecify.annotations.NullMarked.class,
                                io.swagger.v3.oas.annotations.media.Schema.class,
                                org.springframework.stereotype.Component.class,
                                org.springframework.beans.BeanUtils.class,
                                org.springframework.core.Ordered.class)
                        .map(Compiled::home)
                        .toList());
    }

    private static Compiled of(Path folder, Charset encoding, List<File> libraries) {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Path file : Project.filesBelow(folder)) {
            if (file.toString().endsWith(".java")) {
                try {
                    String text = Files.readString(file, encoding);
                    assertEachImportIsUsed(text);
                    sources.add(MemoryFiles.source(file.getFileName().toString(), text));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        Map<String, byte[]> classes = new HashMap<>();
        // The libraries' own annotations are not on the path, which javac would remark on.
        List<String> flags = libraries.isEmpty()
                ? STRICT
                : Stream.concat(STRICT.stream(), Stream.of("-Xlint:-classfile")).toList();
        assertThat(compile(sources, flags, libraries, classes))
                .as("javac's complaints")
                .isEmpty();
        return new Compiled(classes, libraries);
    }

    private static void assertEachImportIsUsed(String source) {
        Matcher imports = Pattern.compile("(?m)^import .*\\.(.+);$").matcher(source);
        while (imports.find()) {
            String code = source.substring(source.lastIndexOf("\nimport ")).replaceFirst("\n.*", "");
            assertThat(code).as(imports.group()).containsPattern("(?<![\\w.])" + imports.group(1) + "\\b");
        }
    }

    public Class<?> load(String name) {
        try {
            return Class.forName(name, true, loader);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** A loader in which no class has been initialised yet. */
    public ClassLoader freshLoader() {
        return loader(classes);
    }

    public Map<String, byte[]> classes() {
        return classes;
    }

    /** Runs statements, with AssertJ at hand, in the package {@code constants} and in classes loaded afresh. */
    public Compiled check(String statements) {
        return check("constants", statements);
    }

    public Compiled check(String packageName, String statements) {
        Map<String, byte[]> all = new HashMap<>(classes);
        assertThat(compileCheck(packageName, statements, all)).as(statements).isEmpty();
        try {
            loader(all).loadClass(packageName + ".Check").getMethod("run").invoke(null);
        } catch (InvocationTargetException e) {
            throw new AssertionError(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
        return this;
    }

    /** Asserts that javac refuses these statements, for this reason. */
    public Compiled refuses(String statements, String reason) {
        assertThat(compileCheck("constants", statements, new HashMap<>(classes)))
                .contains(reason);
        return this;
    }

    /** Asserts that statements compile with the jar or folder of a class on the class path. */
    public static void assertCompilesAgainst(Class<?> library, String packageName, String statements) {
        JavaFileObject source = MemoryFiles.source("Check.java", CHECK.formatted(packageName, statements));
        assertThat(compile(List.of(source), List.of(), List.of(home(Assertions.class), home(library)), new HashMap<>()))
                .isEmpty();
    }

    private String compileCheck(String packageName, String statements, Map<String, byte[]> classes) {
        JavaFileObject source = MemoryFiles.source("Check.java", CHECK.formatted(packageName, statements));
        return compile(
                List.of(source),
                List.of(),
                Stream.concat(Stream.of(home(Assertions.class)), libraries.stream())
                        .toList(),
                classes);
    }

    private static File home(Class<?> type) {
        return new File(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** Returns what javac said if it failed, else "". */
    private static String compile(
            List<JavaFileObject> sources, List<String> flags, List<File> path, Map<String, byte[]> classes) {
        StringWriter said = new StringWriter();
        List<String> options = new ArrayList<>(flags);
        options.add("-proc:none");
        try (StandardJavaFileManager standard = JAVAC.getStandardFileManager(null, Locale.ROOT, null)) {
            standard.setLocation(StandardLocation.CLASS_PATH, path);
            JavaCompiler.CompilationTask task =
                    JAVAC.getTask(said, new MemoryFiles(standard, classes), null, options, null, sources);
            task.setLocale(Locale.ROOT);
            return task.call()
                    ? ""
                    : "failed: "
                            + said.toString()
                                    .substring(0, Math.min(3000, said.toString().length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ClassLoader loader(Map<String, byte[]> classes) {
        return new ClassLoader(Compiled.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
    }
}
