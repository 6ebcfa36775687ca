package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads and parses each file once, whether it is a definition, data for one, or data for several. */
public final class FileCache {

    /** One attempt to read a file. Its problems wait until it is known that the file is meant to be read so. */
    private static final class Attempt {
        private final ReadOptions reading;
        private final Problems problems = new Problems();
        private @Nullable SourceFile source;
        private @Nullable DataFile data;
        private boolean reported;

        Attempt(ReadOptions reading) {
            this.reading = reading;
        }
    }

    private final Problems problems;
    private final Map<List<Object>, Attempt> attempts = new HashMap<>();
    private final Map<Path, String> checksums = new LinkedHashMap<>();

    private final Map<Path, NavigableSet<String>> listings = new HashMap<>();
    private final Map<Path, byte[]> unsaved;

    public FileCache(Problems problems) {
        this(problems, Map.of());
    }

    /** {@code unsaved} has the content of files that are not to be read from the disk, by their absolute paths. */
    public FileCache(Problems problems, Map<Path, byte[]> unsaved) {
        this.problems = problems;
        this.unsaved = unsaved;
    }

    /** Reads a file. Returns null if it has a fault, which is reported the first time. */
    public @Nullable DataFile get(Path file, ReadOptions reading) {
        Attempt attempt = attempt(file, reading);
        if (!attempt.reported) {
            attempt.reported = true;
            problems.addAll(attempt.problems);
        }
        return attempt.data;
    }

    /** Reads a file and reports nothing. Returns null if it has a fault. */
    public @Nullable DataFile peek(Path file, ReadOptions reading) {
        return attempt(file, reading).data;
    }

    /** Notes what a definition drops of a file, even of one that cannot be parsed. */
    public void note(Path file, ReadOptions reading, SourceFile.Loss loss) {
        SourceFile source = attempt(file, reading).source;
        if (source != null) {
            source.note(loss);
        }
    }

    /** The checksums of the bytes that were parsed, so that an edit during the run is noticed by the next. */
    public Map<Path, String> checksums() {
        return checksums;
    }

    /** Notes that a file is not there, so that the next run notices if it appears. */
    public void noteAbsent(Path file) {
        checksums.put(FileNames.absolute(file), "");
    }

    /** The names in a folder, in order; none if it is no folder. The next run notices if they change. */
    public NavigableSet<String> list(Path folder) {
        return listings.computeIfAbsent(FileNames.absolute(folder), absolute -> new TreeSet<>(namesIn(folder)));
    }

    private List<String> namesIn(Path folder) {
        List<String> names = FileNames.namesIn(folder);
        if (names != null) {
            checksums.putIfAbsent(FileNames.absolute(folder), Checksum.ofNames(names));
        } else if (!Files.exists(folder)) {
            noteAbsent(folder);
        }
        return names == null ? List.of() : names;
    }

    private Attempt attempt(Path file, ReadOptions reading) {
        Path absolute = FileNames.absolute(file);
        TableLayout layout = reading.layout();
        List<Object> key = Arrays.asList(
                absolute, reading.format(), reading.encoding(), layout.header(), layout.columns(), layout.fillsRows());
        Attempt attempt = attempts.get(key);
        // Bytes that are no text have one fix in a definition, and another in a file of data.
        if (attempt == null
                || (attempt.source == null && !attempt.reported && attempt.reading.isData() != reading.isData())) {
            attempt = new Attempt(reading);
            byte[] bytes = unsaved.containsKey(absolute) ? unsaved.get(absolute) : bytes(file, attempt.problems);
            checksums.putIfAbsent(absolute, bytes == null ? "" : Checksum.of(bytes));
            attempt.source = bytes == null
                    ? null
                    : Decoder.decode(file, bytes, reading.encoding(), reading.encodingFix(), attempt.problems);
            attempt.data = attempt.source == null
                    ? null
                    : reading.format().read(attempt.source, reading.layout(), attempt.problems);
            attempts.put(key, attempt);
        }
        return attempt;
    }

    private static byte @Nullable [] bytes(Path file, Problems problems) {
        Location start = new SourceFile(file, "").at(0);
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                problems.error(start, "this is not a regular file", "replace it with a YAML file");
                return null;
            }
            if (attributes.size() > SourceFile.MAX_BYTES) {
                problems.error(start, "the file is larger than the limit of 64 MB", "split it into several files");
                return null;
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            problems.error(start, "cannot read this file: " + Texts.reason(e), "check its permissions and links");
            return null;
        }
    }
}
