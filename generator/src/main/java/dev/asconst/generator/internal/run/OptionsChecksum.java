package dev.asconst.generator.internal.run;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.options.Options;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** A checksum of everything besides the files' content that decides a run's output. */
final class OptionsChecksum {
    private static final String BUILD = generatorBuild();

    private OptionsChecksum() {}

    static String of(Options options, List<Input> inputs, String otherInputs, List<LockFile> locks) {
        Path out = options.outputDirectory();
        Checksum stamp = new Checksum()
                .add(BUILD)
                .add(otherInputs)
                .add(options.with().toString())
                .add(Boolean.toString(options.getters()))
                .add(options.importEnding())
                .add(options.commands().lock() + " " + options.isForTests())
                .add(options.generatedAnnotation().orElse(""))
                .add(Boolean.toString(options.manifestBeside()))
                .add(FileNames.relative(out, options.projectDirectory()))
                .add(options.packageName())
                .add(options.defaultPackage())
                .add(options.style().isPresent() ? options.style().get().name() : "")
                .add(options.encoding().name())
                .add(
                        options.moduleDirectory().isPresent()
                                ? FileNames.relative(
                                        out, options.moduleDirectory().get())
                                : "");
        stamp.add(
                options.lockFile().isPresent()
                        ? FileNames.relative(out, options.lockFile().get())
                        : "");
        for (LockFile lock : locks) {
            // The patterns say which of the lock's types must be there.
            stamp.add(Checksum.of(Objects.requireNonNull(lock.bytes())))
                    .add(FileNames.relative(out, lock.path()))
                    .add(options.includes() + " " + options.excludes());
        }
        Path folder = null;
        for (Input input : inputs) {
            if (!input.folder().equals(folder)) {
                folder = input.folder();
                stamp.add(FileNames.relative(out, folder) + "/");
            }
            stamp.add(input.relative());
        }
        return stamp.toString();
    }

    /** A checksum of the generator's own code, since a snapshot's version stays the same while its code changes. */
    private static String generatorBuild() {
        try {
            CodeSource source = OptionsChecksum.class.getProtectionDomain().getCodeSource();
            Path code = Path.of(source.getLocation().toURI());
            if (!Files.isDirectory(code)) {
                return Checksum.of(code);
            }
            Checksum sum = new Checksum();
            try (Stream<Path> files = Files.walk(code)) {
                files.sorted().filter(Files::isRegularFile).forEach(file -> sum.add(Checksum.of(file)));
            }
            return sum.toString();
        } catch (IOException | URISyntaxException | RuntimeException e) {
            return UUID.randomUUID().toString(); // An unknown build never matches, so it always generates.
        }
    }
}
