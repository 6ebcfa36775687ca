package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.CsvFileReader;
import dev.asconst.generator.internal.read.json.JsonReader;
import dev.asconst.generator.internal.read.properties.PropertiesReader;
import dev.asconst.generator.internal.read.yaml.YamlReader;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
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

    /** The format other than YAML that a text looks like, or null. */
    static @Nullable Format suggestedBy(String text) {
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(20)
                .toList();
        if (lines.isEmpty() || lines.get(0).matches("(---|- |[^,;=\t]*:( |$)).*")) {
            return null;
        }
        if (lines.get(0).matches("[\\[{].*")) {
            return JSON;
        }
        if (lines.get(0).matches("[^,;\t]+=.*") && !lines.get(0).startsWith("sep=")) {
            return PROPERTIES;
        }
        return lines.stream().filter(line -> line.contains("\t")).count() * 2 > lines.size() ? TSV : CSV;
    }

    public boolean isTable() {
        return this == CSV || this == TSV;
    }

    /** Its name in {@code $from}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    @Nullable
    DataFile read(SourceFile source, Reading reading, Problems problems) {
        return switch (this) {
            case YAML -> YamlReader.read(source, problems);
            case JSON -> readJson(source, problems);
            case CSV, TSV -> CsvFileReader.read(source, this == TSV, reading.layout(), problems);
            case PROPERTIES -> PropertiesReader.read(source, problems);
        };
    }

    /** A file that starts as no JSON does may be YAML under the wrong name. */
    private static @Nullable DataFile readJson(SourceFile source, Problems problems) {
        String content = source.text().stripLeading();
        if (content.isEmpty()
                || Pattern.compile("(?:#.*+\\s*+){0,100}+[\\[{/]")
                        .matcher(content)
                        .lookingAt()) {
            return JsonReader.read(source, problems);
        }
        DataFile file = YamlReader.read(source, problems);
        if (file != null && file.documents().stream().anyMatch(document -> !(document instanceof Scalar))) {
            problems.warning(
                    source.at(source.text().length() - content.length()),
                    "this is not JSON, so it is read as YAML",
                    Texts.option("format", "yaml"));
        }
        return file;
    }
}
