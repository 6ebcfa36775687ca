package dev.asconst.gradle;

import dev.asconst.generator.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Hashes what a request needs, in a form that is the same in every checkout and shows no property. */
final class Fingerprints {
    private Fingerprints() {}

    /** By each file's path from the project. The properties share one entry, since a name may have a value in it. */
    static Map<String, String> of(Needs needs, Path project, Placeholders placeholders) {
        Map<String, String> hashes = new TreeMap<>();
        for (Path file : needs.files()) {
            hashes.put(relative(project, file), ofFile(file));
        }
        List<String> properties = new ArrayList<>();
        for (String name : needs.properties()) {
            properties.add(
                    name + placeholders.apply(name).map(value -> "=" + value).orElse(""));
        }
        hashes.put("${properties}", ofTexts(properties));
        hashes.put("${libraries}", needs.libraries().toString());
        return hashes;
    }

    static String relative(Path project, Path file) {
        boolean hasWay = Objects.equals(project.getRoot(), file.getRoot());
        return (hasWay ? project.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }

    static boolean couldBeData(String fileName) {
        return fileName.matches("(?i)[^.~].*\\.(ya?ml|json|csv|tsv|properties|lock)");
    }

    private static String ofFile(Path file) {
        try {
            if (Files.isDirectory(file)) {
                try (Stream<Path> children = Files.list(file)) {
                    return "folder "
                            + ofTexts(children.map(child -> child.getFileName().toString())
                                    .filter(Fingerprints::couldBeData)
                                    .sorted()
                                    .toList());
                }
            }
            return Files.isRegularFile(file) ? hash(Files.readAllBytes(file)) : "absent";
        } catch (IOException e) {
            return "unreadable"; // The run then fails, and says why.
        }
    }

    private static String ofTexts(List<String> texts) {
        return hash(String.join("\0", texts).getBytes(StandardCharsets.UTF_8));
    }

    private static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
