package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.source.Checksum;
import dev.asconst.generator.internal.source.Decoder;
import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.YamlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and parses each file once, whether it is a definition, data for one, or data for several. */
final class Shelf {
    private final Problems problems;
    private final Map<Path, Optional<YamlFile>> parsed = new HashMap<>();
    private final Map<Path, String> checksums = new LinkedHashMap<>();

    Shelf(Problems problems) {
        this.problems = problems;
    }

    /** Returns null if the file has a fault, which is reported the first time. */
    @Nullable
    YamlFile get(Path file) {
        Path key = FileNames.absolute(file);
        Optional<YamlFile> known = parsed.get(key);
        if (known == null) {
            checksums.put(key, "");
            SourceFile source = read(file, key);
            known = Optional.ofNullable(source == null ? null : YamlFile.parse(source, problems));
            parsed.put(key, known);
        }
        return known.orElse(null);
    }

    /** Of the very bytes that were parsed, so that an edit during the run is noticed by the next. */
    Map<Path, String> checksums() {
        return checksums;
    }

    private @Nullable SourceFile read(Path file, Path key) {
        Place start = new SourceFile(file, "").at(0);
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                problems.error(start, "this is not a regular file", "replace it with a YAML file");
                return null;
            }
            if (attributes.size() > Decoder.MOST_BYTES) {
                problems.error(start, "the file is larger than the limit of 64 MB", "split it into several files");
                return null;
            }
            byte[] bytes = Files.readAllBytes(file);
            checksums.put(key, Checksum.of(bytes));
            return Decoder.decode(file, bytes, problems);
        } catch (IOException e) {
            problems.error(start, "cannot read this file: " + Texts.reason(e), "check its permissions and links");
            return null;
        }
    }
}
