package com.example.bench;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Generated lookups against a hand-written HashMap. Each fork sees one subject, so its calls are inlined. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Lookups.INPUTS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class Lookups {
    /** Too many, in random order, for the processor to learn which comes next. */
    static final int INPUTS = 1 << 15;

    private static final Map<String, Enum250> BY_KEY = new HashMap<>();
    private static final Map<String, Enum250> BY_TAG = new HashMap<>();
    private static final Map<Integer, Enum250> BY_CODE = new HashMap<>();

    private record Subject(
            Function<String, Object> byKey, Function<String, Object> byTag, IntFunction<Object> byCode) {}

    @Param({"8", "250"})
    public int members;

    @Param({"HashMap", "enum", "sealed"})
    public String style = "";

    private final String[] keys = new String[INPUTS];
    private final String[] tags = new String[INPUTS];
    private final int[] codes = new int[INPUTS];
    private Subject subject = handWritten();

    public static void main(String[] args) throws IOException {
        org.openjdk.jmh.Main.main(
                Stream.concat(Stream.of("-prof", "gc"), Stream.of(args)).toArray(String[]::new));
    }

    @Setup
    public void setUp() {
        List<Enum250> rows = Enum250.all().subList(0, members);
        for (Enum250 row : rows) {
            BY_KEY.put(row.key(), row);
            BY_TAG.put(row.tag(), row);
            BY_CODE.put(row.code(), row);
        }
        // Copies, as text from a request is never the interned literal.
        List<String> keyCopies =
                rows.stream().map(row -> new String(row.key().toCharArray())).toList();
        List<String> tagCopies =
                rows.stream().map(row -> new String(row.tag().toCharArray())).toList();
        Random random = new Random(1);
        for (int i = 0; i < INPUTS; i++) {
            int row = random.nextInt(members);
            keys[i] = keyCopies.get(row);
            tags[i] = tagCopies.get(row);
            codes[i] = rows.get(row).code();
        }
        subject = switch (style + members) {
            case "enum8" -> new Subject(Enum8::fromKey, Enum8::fromTag, Enum8::fromCode);
            case "enum250" -> new Subject(Enum250::fromKey, Enum250::fromTag, Enum250::fromCode);
            case "sealed8" -> new Subject(Sealed8::fromKey, Sealed8::fromTag, Sealed8::fromCode);
            case "sealed250" -> new Subject(Sealed250::fromKey, Sealed250::fromTag, Sealed250::fromCode);
            default -> handWritten();
        };
    }

    private static Subject handWritten() {
        return new Subject(
                key -> found(BY_KEY.get(key)), tag -> found(BY_TAG.get(tag)), code -> found(BY_CODE.get(code)));
    }

    private static Enum250 found(@Nullable Enum250 member) {
        if (member == null) {
            throw new IllegalArgumentException();
        }
        return member;
    }

    @Benchmark
    public void byKey(Blackhole sink) {
        for (String key : keys) {
            sink.consume(subject.byKey().apply(key));
        }
    }

    @Benchmark
    public void byStringField(Blackhole sink) {
        for (String tag : tags) {
            sink.consume(subject.byTag().apply(tag));
        }
    }

    @Benchmark
    public void byIntField(Blackhole sink) {
        for (int code : codes) {
            sink.consume(subject.byCode().apply(code));
        }
    }
}
