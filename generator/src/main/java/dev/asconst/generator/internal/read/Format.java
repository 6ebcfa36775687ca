package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.CsvFileReader;
import dev.asconst.generator.internal.read.properties.PropertiesReader;
import dev.asconst.generator.internal.read.yaml.JsonReader;
import dev.asconst.generator.internal.read.yaml.YamlReader;
import dev.asconst.generator.internal.source.SourceFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The kinds of file that hold data. A reader's classes are loaded only when a file of its kind is read. */
public enum Format {
    YAML,
    JSON,
    CSV,
    TSV,
    PROPERTIES;

    /** By a file's extension, in any letter case. One that is unknown is YAML's. */
    public static Format of(String fileName) {
        for (Format format : values()) {
            String extension = "." + format.name();
            if (fileName.regionMatches(
                    true, fileName.length() - extension.length(), extension, 0, extension.length())) {
                return format;
            }
        }
        return YAML;
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    @Nullable
    DataFile read(Path file, byte[] bytes, Problems problems) {
        SourceFile source = Decoder.decode(file, bytes, this == PROPERTIES, problems);
        if (source == null) {
            return null;
        }
        return switch (this) {
            case YAML -> YamlReader.read(source, problems);
            case JSON -> JsonReader.read(source, problems);
            case CSV, TSV -> CsvFileReader.read(source, this == TSV ? '\t' : ',', problems);
            case PROPERTIES -> PropertiesReader.read(source, problems);
        };
    }
}
