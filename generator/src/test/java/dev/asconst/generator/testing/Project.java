package dev.asconst.generator.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.files.FileNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder of definitions that a test fills, generates from and compiles. */
public final class Project {
    private final Path root;

    public Project(Path root) {
        this.root = root;
    }

    public Path in() {
        return root.resolve("in");
    }

    public Path out() {
        return root.resolve("out");
    }

    public Project file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Project file(String name, byte[] bytes) {
        write(in().resolve(name), bytes);
        return this;
    }

    public Request.Builder request() {
        return Request.builder(List.of(in()), out()).projectDirectory(root);
    }

    /** Runs init on a file of the input folder, for a definition there that gives the type {@code A}. */
    public Result init(String data) {
        return init(data, "");
    }

    public Result init(String data, String encoding) {
        return Asconst.init(
                Request.builder(List.of(in().resolve(data)), in().resolve("a.yaml"))
                        .projectDirectory(root)
                        .build(),
                "",
                encoding);
    }

    public Result generate() {
        return Asconst.generate(request().build());
    }

    public Result generate(Style style) {
        return Asconst.generate(request().style(style).build());
    }

    public Result generate(Map<String, String> properties) {
        return Asconst.generate(request().properties(properties).build());
    }

    /** The {@code asMap()} of the holder {@code constants.NAME}, which must generate with nothing to say. */
    public Map<?, ?> dataOf(String name) {
        return dataOf(name, compileQuietly(generate(Style.HOLDER)));
    }

    public static Map<?, ?> dataOf(String name, Compiled compiled) {
        try {
            return (Map<?, ?>)
                    compiled.load("constants." + name).getMethod("asMap").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** Compiles the output of a run that must have nothing to say. */
    public Compiled compileQuietly(Result result) {
        assertThat(report(result)).isEmpty();
        return compile(result);
    }

    public Compiled compile() {
        return compile(generate());
    }

    public Compiled compile(Style style) {
        return compile(generate(style));
    }

    private Compiled compile(Result result) {
        assertThat(result.succeeded()).as(report(result)).isTrue();
        return Compiled.of(out(), StandardCharsets.UTF_8);
    }

    /** The problems as a user reads them, with paths from the input folder. */
    public String report(Result result) {
        return result.problems().stream()
                .map(problem -> problem + "\n")
                .collect(Collectors.joining())
                .replace(in() + File.separator, "")
                .replace(root + File.separator, "");
    }

    /** Every generated Java file, by its path below the output folder. */
    public Map<String, String> sources() {
        Map<String, String> sources = new TreeMap<>();
        for (Path file : filesBelow(out())) {
            if (file.toString().endsWith(".java")) {
                sources.put(FileNames.relative(out(), file), read(file));
            }
        }
        return sources;
    }

    public static List<Path> filesBelow(Path folder) {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compares with a checked-in file, or rewrites that file under {@code -Dasconst.refresh=true}. */
    public static void assertMatches(Path expected, String actual) {
        if (Boolean.getBoolean("asconst.refresh")) {
            write(expected, actual);
        }
        assertThat(actual).as(expected.toString()).isEqualTo(read(expected));
    }

    public Result lock(String... accepted) {
        return Asconst.lock(List.of(request().build()), List.of(accepted));
    }
}
