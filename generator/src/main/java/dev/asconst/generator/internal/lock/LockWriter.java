package dev.asconst.generator.internal.lock;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Writes a lock: sorted, and with each line whole by itself, so that it reads well in a review and merges well. */
final class LockWriter {
    static final String FORMAT = "asconst-lock ";
    static final int NEWEST = 3;

    private LockWriter() {}

    static String write(List<LockedType> types) {

        StringBuilder text = new StringBuilder(
                "# What stored values rely on. Commit this file, and change it only with asconst's lock goal.\n"
                        + FORMAT + NEWEST + "\n");
        for (LockedType type : types.stream()
                .sorted(Comparator.comparing(LockedType::file).thenComparing(LockedType::name))
                .toList()) {
            String start = LockTokenizer.write(type.file()) + " " + LockTokenizer.write(type.name());
            String libraries = type.writing().libraries();
            text.append('\n').append(start).append(" type");
            text.append(type.wire().isEmpty() ? "" : " wire=" + LockTokenizer.write(type.wire()))
                    .append(type.form().isEmpty() ? "" : " form=" + type.form())
                    .append(type.writing().open() ? " open=true" : "")
                    .append(libraries.isEmpty() ? "" : " with=" + LockTokenizer.write(libraries));

            text.append('\n');
            type.members().forEach((key, facts) -> line(start + " member ", key, facts, text));
            type.retired().forEach((key, facts) -> line(start + " retired ", key, facts, text));
        }
        return text.toString();
    }

    private static void line(String start, String key, Set<StoredFact> facts, StringBuilder text) {
        text.append(start).append(LockTokenizer.write(key));
        for (StoredFact fact : facts) {
            text.append(' ')
                    .append(fact.kind().word())
                    .append(fact.kind().hasName() ? ":" + LockTokenizer.write(fact.name()) : "")
                    .append('=')
                    .append(LockTokenizer.write(fact.value()));
        }
        text.append('\n');
    }
}
