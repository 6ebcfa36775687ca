package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.lock.LockedType.Writing;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a lock whose lines may be in any order, and refuses all of it if any line is damaged. */
final class LockReader {
    private static final String RESTORE =
            "restore the file from version control; or delete it and run lock again, which forgets what it guarded";
    private static final Map<String, StoredFact.Kind> KINDS =
            Stream.of(StoredFact.Kind.values()).collect(Collectors.toMap(StoredFact.Kind::word, kind -> kind));

    private record Line(int offset, String text) {}

    private final SourceFile source;
    private final Problems problems;

    /** The members of each type, by its file and name. Its own line may come after theirs. */
    private final Map<List<String>, LockedType> bodies = new LinkedHashMap<>();

    private final Map<List<String>, LockedType> heads = new HashMap<>();

    private int version;

    private LockReader(SourceFile source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /** Returns null after reporting a fault. */
    static @Nullable List<LockedType> read(Path path, byte[] bytes, Problems problems) {
        boolean isWide = bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe);
        String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replace("\ufeff", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int errors = problems.errorCount();
        List<LockedType> types = new LockReader(new SourceFile(path, text), problems).read();
        return problems.errorCount() == errors ? types : null;
    }

    private List<LockedType> read() {
        List<Line> lines = new ArrayList<>();

        for (int start = 0; start < source.text().length(); start = source.lineEnd(start) + 1) {
            String text = source.text().substring(start, source.lineEnd(start)).strip();
            if (text.startsWith("<<<<<<<")
                    || text.startsWith("=======")
                    || text.startsWith(">>>>>>>")
                    || text.startsWith("|||||||")) {
                problems.error(
                        source.at(start),
                        "the lock has a conflict marker, left from a merge",
                        "remove the markers and keep the lines of both sides; where both have a line for one "
                                + "member or type, keep the one that is in production. Then run lock again");
                return List.of();
            } else if (text.startsWith(LockWriter.FORMAT)
                    && text.substring(LockWriter.FORMAT.length()).matches("[1-9][0-9]*")) {
                String digits = text.substring(LockWriter.FORMAT.length());
                if (digits.length() > 1 || Integer.parseInt(digits) > LockWriter.NEWEST) {
                    problems.error(
                            source.at(start),
                            "the lock has a newer format than version " + LockWriter.NEWEST
                                    + ", which this asconst reads",
                            "upgrade asconst to the version that wrote it");
                    return List.of();
                }
                // A merge may leave the line of each side.
                version = Math.max(version, Integer.parseInt(digits));
            } else if (!text.isEmpty() && !text.startsWith("#")) {
                lines.add(new Line(start, text));
            }
        }
        if (version == 0) {
            problems.error(
                    source.at(0),
                    "the lock is damaged, or is no lock: it has no line \"" + LockWriter.FORMAT + LockWriter.NEWEST
                            + "\"",
                    RESTORE);
            return List.of();
        }
        for (Line line : lines) {
            if (!add(line)) {
                problems.error(source.at(line.offset()), "the lock is damaged: this line cannot be read", RESTORE);
                return List.of();
            }
        }
        return types();
    }

    private boolean add(Line line) {
        LockTokenizer words = new LockTokenizer(line.text());
        List<String> id = List.of(words.next(), words.next());
        String kind = words.next();
        Location at = source.at(line.offset());
        LockedType body = bodies.get(id);
        if (body == null) {
            body = LockedType.empty(id.get(0), id.get(1), Writing.PLAIN, at);
            bodies.put(id, body);
        }
        // A byte that is not UTF-8 has become this character, which the writer always escapes.
        if (line.text().indexOf(0xfffd) >= 0) {
            return false;
        }
        if (kind.equals("type")) {
            return addHead(id, words, at);
        }
        String key = words.next();
        SortedSet<StoredFact> facts = new TreeSet<>();
        while (words.hasMore()) {
            StoredFact.Kind fact = KINDS.get(words.next());
            if (fact == null) {
                return false;
            }
            facts.add(new StoredFact(fact, fact.hasName() ? words.after(':') : "", words.after('=')));
        }
        if (kind.equals("retired")) {
            body.retire(key, facts);
        } else {
            SortedSet<StoredFact> earlier = body.members().put(key, facts);
            checkAgrees(earlier == null || earlier.equals(facts), "member", at);
        }
        return words.isValid() && (kind.equals("member") || (kind.equals("retired") && !facts.isEmpty()));
    }

    private boolean addHead(List<String> id, LockTokenizer words, Location at) {
        Map<String, String> given = new HashMap<>();
        while (words.hasMore()) {
            String name = words.next();
            given.put(name, words.after('='));
        }
        // A lock may note an earlier way to write the members. Nothing relies on that.
        given.remove("retired");
        Writing writing = new Writing(
                given.getOrDefault("wire", ""),
                given.getOrDefault("form", ""),
                given.remove("open", "true"),
                given.getOrDefault("with", ""));
        LockedType earlier = heads.put(id, LockedType.empty(id.get(0), id.get(1), writing, at));
        checkAgrees(earlier == null || earlier.writing().equals(writing), "type", at);
        return words.isValid()
                && Set.of("wire", "form", "with").containsAll(given.keySet())
                && Set.of("", "text", "number", LockedType.OBJECT).contains(writing.form());
    }

    private void checkAgrees(boolean agrees, String what, Location at) {
        if (!agrees) {
            problems.error(
                    at,
                    "the lock has two different lines for this " + what + ", as after a merge",
                    "keep the one that is in production, and run lock again");
        }
    }

    private List<LockedType> types() {
        List<LockedType> types = new ArrayList<>();
        for (Map.Entry<List<String>, LockedType> each : bodies.entrySet()) {
            LockedType head = heads.get(each.getKey());
            LockedType body = each.getValue();
            if (head == null || (body.members().isEmpty() && body.retired().isEmpty())) {
                problems.error(
                        Objects.requireNonNull(body.at()),
                        "the lock is damaged: it lacks " + (head == null ? "the line of the type " : "the members of ")
                                + Texts.brief(body.name()),
                        RESTORE);
            } else {
                types.add(new LockedType(
                        head.file(),
                        head.name(),
                        head.writing(),
                        body.members(),
                        body.retired(),
                        version == 1,
                        head.at()));
            }
        }
        return types;
    }
}
