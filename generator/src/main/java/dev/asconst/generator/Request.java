package dev.asconst.generator;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.options.ClassPath;
import dev.asconst.generator.internal.options.Options;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What to generate, from where and to where. Made with {@link #builder}. */
public final class Request {
    private final Options options;

    private Request(Options options) {
        this.options = options;
    }

    Options options() {
        return options;
    }

    /** Starts a request. Each input is a YAML file or a folder of them; one that does not exist holds nothing. */
    public static Builder builder(List<Path> inputs, Path outputDirectory) {
        return new Builder(inputs, outputDirectory);
    }

    public List<Path> inputs() {
        return options.inputs();
    }

    public Path outputDirectory() {
        return options.outputDirectory();
    }

    public String packageName() {
        return options.packageName();
    }

    public String defaultPackage() {
        return options.defaultPackage();
    }

    public Optional<Style> style() {
        return options.style();
    }

    public Charset encoding() {
        return options.encoding();
    }

    public List<String> includes() {
        return options.includes();
    }

    public List<String> excludes() {
        return options.excludes();
    }

    public boolean failOnWarning() {
        return options.failOnWarning();
    }

    public Path projectDirectory() {
        return options.projectDirectory();
    }

    public Optional<Path> moduleDirectory() {
        return options.moduleDirectory();
    }

    public Optional<String> execution() {
        return options.execution();
    }

    public Map<String, String> properties() {
        return options.properties();
    }

    /** A property of the build: from the resolver, else from the map. */
    public Optional<String> property(String name) {
        return options.property(name);
    }

    public List<String> with() {
        return options.with();
    }

    public Optional<String> generatedAnnotation() {
        return options.generatedAnnotation();
    }

    public boolean manifestBeside() {
        return options.manifestBeside();
    }

    /** Sets a request's options. A value that cannot work is an {@link IllegalArgumentException} meant for users. */
    public static final class Builder {
        private final List<Path> inputs;
        private final Path outputDirectory;
        private String packageName = "";
        private String defaultPackage = Options.USUAL_PACKAGE;
        private @Nullable Style style;
        private Charset encoding = StandardCharsets.UTF_8;
        private List<String> includes = List.of();
        private List<String> excludes = List.of();
        private boolean failOnWarning;
        private Path projectDirectory = Path.of("");
        private @Nullable Path moduleDirectory;
        private @Nullable String execution;

        private Map<String, String> properties = Map.of();
        private @Nullable Function<String, Optional<String>> propertyResolver;
        private List<String> with = List.of();
        private @Nullable String generatedAnnotation;
        private boolean manifestBeside;
        private @Nullable Path lockFile;
        private boolean getters;
        private Tool tool = Tool.COMMAND_LINE;
        private boolean isForTests;
        private boolean isForTypeScript;
        private ClassPath classPath = ClassPath.UNKNOWN;
        private String importEnding = ".js";

        private Builder(List<Path> inputs, Path outputDirectory) {
            this.inputs = List.copyOf(inputs);
            this.outputDirectory = outputDirectory;
        }

        /** The base package, to which the folders below an input are added. None by default. */
        public Builder packageName(String name) {
            OptionChecks.packageName(name);
            packageName = name;
            return this;
        }

        /** The package of a definition that gets none otherwise, {@code constants} by default. It is made legal. */
        public Builder defaultPackage(String name) {
            defaultPackage = Identifiers.legalPackage(name);
            return this;
        }

        /** The style of definitions with no {@code $style}. By default a list is an enum and a mapping a holder. */
        public Builder style(Style newStyle) {
            style = newStyle;
            return this;
        }

        /** Sets the style of definitions with no {@code $style} by its name, in any letter case. */
        public Builder style(String name) {
            return style(OptionChecks.style(name));
        }

        /** The encoding of the Java files, UTF-8 by default. What it cannot hold is escaped. */
        public Builder encoding(Charset charset) {
            OptionChecks.encoding(charset);
            encoding = charset;
            return this;
        }

        /** Sets the encoding of the Java files by its name. */
        public Builder encoding(String name) {
            return encoding(OptionChecks.charset(name));
        }

        /** Ant-style patterns, below an input folder, for the YAML files to read. All of them by default. */
        public Builder includes(List<String> patterns) {
            includes = List.copyOf(patterns);
            return this;
        }

        /** Ant-style patterns, below an input folder, for the files to leave out. */
        public Builder excludes(List<String> patterns) {
            excludes = List.copyOf(patterns);
            return this;
        }

        /** Whether a warning stops the run as an error does. */
        public Builder failOnWarning(boolean fail) {
            failOnWarning = fail;
            return this;
        }

        /** The folder that {@code $from} may read, besides the inputs. The working folder by default. */
        public Builder projectDirectory(Path directory) {
            projectDirectory = directory;
            return this;
        }

        /** The folder from which generated headers name their sources. Each input's own by default. */
        public Builder moduleDirectory(Path directory) {
            moduleDirectory = directory;
            return this;
        }

        /** Tells apart runs that share an output folder. By default, runs with the same inputs are one execution. */
        public Builder execution(String id) {
            execution = id;
            return this;
        }

        /** The properties of the build, for placeholders under {@code $expand}. None by default. */
        public Builder properties(Map<String, String> values) {
            properties = Map.copyOf(values);
            return this;
        }

        /** Gives properties that cannot be listed beforehand. It is asked before the map. */
        public Builder propertyResolver(Function<String, Optional<String>> resolver) {
            propertyResolver = resolver;
            return this;
        }

        /** The libraries for each enum and sealed type that has no {@code $with}, and can take them. */
        public Builder with(List<String> libraries) {
            OptionChecks.libraries(libraries);
            with = List.copyOf(libraries);
            return this;
        }

        /** Whether each enum and sealed type with no {@code $getters} names its accessors as a bean does. */
        public Builder getters(boolean asBeans) {
            getters = asBeans;
            return this;
        }

        /** The full name of an annotation to put on every generated Java type. None by default. */
        public Builder generatedAnnotation(String name) {
            OptionChecks.annotation(name);
            generatedAnnotation = name;
            return this;
        }

        /** How an import ends in TypeScript: {@code .js}, which is the default, {@code .ts} or {@code none}. */
        public Builder importExtension(String extension) {
            OptionChecks.importExtension(extension);
            importEnding = extension.equals("none") ? "" : extension;
            return this;
        }

        /** Whether the manifest is kept beside the output folder, and not in it: for a folder that is packaged. */
        public Builder manifestBeside(boolean beside) {
            manifestBeside = beside;
            return this;
        }

        /** The lock to check against, which must exist. By default, any {@code asconst.lock} in an input folder. */
        public Builder lockFile(Path file) {
            lockFile = file;
            return this;
        }

        /** The tool whose commands the fixes name. In Gradle, give the task's path as the execution. */
        public Builder tool(Tool caller) {
            tool = caller;
            return this;
        }

        /** Whether only tests use the types. Nobody stores those, so {@code lock} starts no lock for them unasked. */
        public Builder forTests(boolean onlyTests) {
            isForTests = onlyTests;
            return this;
        }

        /** Tells {@code lock} that the request is for TypeScript, and so knows no libraries. */
        public Builder forTypeScript(boolean onlyTypeScript) {
            isForTypeScript = onlyTypeScript;
            return this;
        }

        /**
         * What the Java is compiled against. A plain sealed type gets Jackson or Gson if that is there.
         *
         * @param dependencies gives each as group:artifact:version, and is asked only if there is such a type
         * @param sourceRoots the folders in which the module's {@code module-info.java} may lie
         */
        public Builder classPath(Supplier<List<String>> dependencies, List<Path> sourceRoots) {
            classPath = new ClassPath(
                    dependencies,
                    sourceRoots.stream()
                            .map(root -> root.resolve("module-info.java"))
                            .filter(Files::isRegularFile)
                            .findFirst());
            return this;
        }

        public Request build() {
            return new Request(new Options(
                    inputs,
                    outputDirectory,
                    packageName,
                    defaultPackage,
                    Optional.ofNullable(style),
                    encoding,
                    includes,
                    excludes,
                    failOnWarning,
                    projectDirectory,
                    Optional.ofNullable(moduleDirectory),
                    Optional.ofNullable(execution),
                    properties,
                    propertyResolver,
                    with,
                    getters,
                    importEnding,
                    Optional.ofNullable(generatedAnnotation),
                    manifestBeside,
                    Optional.ofNullable(lockFile),
                    tool,
                    isForTests,
                    isForTypeScript,
                    classPath));
        }
    }
}
