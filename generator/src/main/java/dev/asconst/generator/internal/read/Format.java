package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.CsvFileReader;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.read.json.JsonReader;
import dev.asconst.generator.internal.read.properties.PropertiesReader;
import dev.asconst.generator.internal.read.yaml.YamlReader;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.DataFile;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file that hold data. A reader's classes are loaded only when a file of its kind is read. */
public enum Format {
    YAML,
    JSON,
    CSV,
    TSV,
    PROPERTIES;

    /** The format for a file's extension, in any letter case. An unknown extension gives YAML. */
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

    /** Whether a file's name says what its format is, so that it is not YAML merely by default. */
    public static boolean isNamedBy(String fileName) {
        return of(fileName) != YAML || fileName.matches("(?is).*\\.ya?ml");
    }

    public boolean isTable() {
        return this == CSV || this == TSV;
    }

    /** Its name in {@code $from}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public @Nullable DataFile read(SourceFile source, TableLayout layout, Problems problems) {
        return switch (this) {
            case YAML -> YamlReader.read(source, problems);
            case JSON -> JsonReader.read(source, problems);
            case CSV, TSV -> CsvFileReader.read(source, this == TSV, layout, problems);
            case PROPERTIES -> PropertiesReader.read(source, problems);
        };
    }
}
