package dev.asconst.generator.internal.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells whether content has changed. Two unrelated CRCs and the length are ample against accidents, and unlike a
 * message digest they run natively in a JVM that has only just started.
 */
public final class Checksum {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();
    private long length;

    public static String of(byte[] bytes) {
        return new Checksum().add(bytes).toString();
    }

    /** The checksum of a folder that has these names. */
    public static String ofNames(List<String> names) {
        Checksum sum = new Checksum().add("/");
        for (String name : names) {
            sum.add(name);
        }
        return sum.toString();
    }

    /**
     * The checksum of a file or of a folder's names, or "" if it cannot be read. Until the JIT has run, java.io is the
     * faster API.
     */
    public static String of(Path file) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            Checksum sum = new Checksum();
            byte[] buffer = new byte[4096];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                sum.add(buffer, count);
            }
            return sum.toString();
        } catch (IOException e) {
            List<String> names = FileNames.namesIn(file);
            return names == null ? "" : ofNames(names);
        }
    }

    /** Adds a text and its end, so that ("ab", "c") differs from ("a", "bc"). */
    public Checksum add(String text) {
        return add((text + '\0').getBytes(StandardCharsets.UTF_8));
    }

    private Checksum add(byte[] bytes) {
        return add(bytes, bytes.length);
    }

    private Checksum add(byte[] bytes, int count) {
        first.update(bytes, 0, count);
        second.update(bytes, 0, count);
        length += count;
        return this;
    }

    @Override
    public String toString() {
        return Long.toHexString(first.getValue() << 32 | second.getValue()) + "-" + Long.toHexString(length);
    }
}
