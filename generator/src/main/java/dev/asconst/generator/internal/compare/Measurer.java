package dev.asconst.generator.internal.compare;

import dev.asconst.generator.internal.compare.Variant.Bytecode;
import dev.asconst.generator.internal.java.GeneratedFile;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Measures variants by compiling them in memory. */
final class Measurer {
    private static final List<String> OPTIONS = List.of("-proc:none", "--release", "17");

    private final @Nullable JavaCompiler compiler;
    private String excuse;

    /** {@code compiler} is null on a Java runtime that has none. */
    Measurer(@Nullable JavaCompiler compiler) {
        this.compiler = compiler;
        excuse = compiler == null ? "there is no Java compiler at hand; run this on a JDK" : "";
    }

    /** The reason to show for a variant that was not measured. */
    String excuse() {
        return excuse;
    }

    /** Compiles the definitions of one style together, as they may refer to each other. */
    Map<QualifiedName, Bytecode> measure(List<Definition> all) {
        List<Definition> definitions = compilable(all);
        Map<QualifiedName, Bytecode> sizes = new HashMap<>();
        if (compiler == null || definitions.isEmpty()) {
            return sizes;
        }
        List<Source> sources = new ArrayList<>();
        JavaTarget target = new JavaTarget(definitions, Set.of(), null);
        definitions.forEach(definition -> {
            // The libraries and the user's own interfaces are not on this class path.
            boolean bare = !definition.header().annotations().isEmpty()
                    || definition.header().isNullMarked()
                    || (definition instanceof MemberSet set && set.features().namesUserTypes());
            sizes.put(definition.header().name(), new Bytecode(0, 0, bare));
            target.bare(definition).emit().forEach(file -> sources.add(new Source(file)));
        });
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (Counter counter = new Counter(compiler.getStandardFileManager(diagnostics, Locale.ROOT, null), sizes)) {
            if (compiler.getTask(new StringWriter(), counter, diagnostics, OPTIONS, null, sources)
                    .call()) {
                return sizes;
            }
            excuse = "javac refused it: "
                    + diagnostics.getDiagnostics().stream()
                            .findFirst()
                            .map(d -> d.getMessage(Locale.ROOT))
                            .orElse("it ran out of resources");
        } catch (IOException e) {
            excuse = "javac failed: " + Texts.reason(e);
        }
        return Map.of();
    }

    /** The definitions that compile here: those that need no class of the user's build, directly or by a reference. */
    private List<Definition> compilable(List<Definition> all) {
        List<Definition> left = new ArrayList<>(all);
        boolean shrinks = left.removeIf(
                definition -> definition.header().existing().stream().anyMatch(Measurer::isOutsideJdk));
        if (shrinks && excuse.isEmpty()) {
            excuse = "it needs a class that only your own build has";
        }
        while (shrinks) {
            Set<QualifiedName> names =
                    left.stream().map(definition -> definition.header().name()).collect(Collectors.toSet());
            shrinks = left.removeIf(
                    definition -> !names.containsAll(definition.header().references()));
        }
        return left;
    }

    private static boolean isOutsideJdk(Type.JavaClassType type) {
        return JavaClass.parse(type.name()).inJdk() == null
                || type.arguments().stream().anyMatch(Measurer::isOutsideJdk);
    }

    private static URI uri(String path) {
        try {
            return new URI("memory", null, "/" + path, null);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e); // This constructor quotes whatever a path cannot hold.
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final GeneratedFile file;

        Source(GeneratedFile file) {
            super(uri(file.path()), Kind.SOURCE);
            this.file = file;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.source();
        }
    }

    /** Adds each class that javac writes to the total of the definition that it came from. */
    private static final class Counter extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Map<QualifiedName, Bytecode> sizes;

        Counter(StandardJavaFileManager standard, Map<QualifiedName, Bytecode> sizes) throws IOException {
            super(standard);
            standard.setLocation(StandardLocation.CLASS_PATH, List.of());
            this.sizes = sizes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            QualifiedName owner = ((Source) sibling).file.origin().name();
            return new SimpleJavaFileObject(uri(name + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            sizes.computeIfPresent(
                                    owner,
                                    (key, sum) -> new Bytecode(sum.classes() + 1, sum.bytes() + size(), sum.bare()));
                        }
                    };
                }
            };
        }
    }
}
