package com.example.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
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
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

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

    private static final Tables<Enum250> ENUMS = new Tables<>(new HashMap<>(), new HashMap<>(), new HashMap<>());
    private static final Tables<Sealed250> SEALED = new Tables<>(new HashMap<>(), new HashMap<>(), new HashMap<>());

    private record Tables<T>(Map<String, T> byKey, Map<String, T> byTag, Map<Integer, T> byCode) {
        void put(Enum250 row, T member) {
            byKey.put(row.key(), member);
            byTag.put(row.tag(), member);
            byCode.put(row.code(), member);
        }
    }

    private record Subject(
            Function<String, Object> byKey, Function<String, Object> byTag, IntFunction<Object> byCode) {}

    @Param({"8", "250"})
    public int members;

    @Param({"enum", "sealed"})
    public String style = "";

    @Param({"false", "true"})
    public boolean generated;

    private final String[] keys = new String[INPUTS];
    private final String[] tags = new String[INPUTS];
    private final int[] codes = new int[INPUTS];
    private Subject subject = handWrittenEnum();

    /** After JMH's own table, compares the fastest iterations, which a busy machine disturbs least. */
    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Options options = new OptionsBuilder()
                .parent(new CommandLineOptions(args))
                .exclude(Templates.class.getName())
                .addProfiler("gc")
                .build();
        Map<String, Double> byHand = new HashMap<>();
        for (RunResult run : new Runner(options).run()) {
            BenchmarkParams params = run.getParams();
            String name = params.getBenchmark().replaceAll(".*\\.", "") + " " + params.getParam("style") + " "
                    + params.getParam("members");
            double fastest = run.getPrimaryResult().getStatistics().getMin();
            Double baseline = byHand.putIfAbsent(name, fastest);
            Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
            if (baseline != null && bytes != null) {
                Harness.print(
                        "%-26s %5.1f ns, %4.2f times by hand, %.2f bytes",
                        name, fastest, fastest / baseline, bytes.getScore());
            }
        }
    }

    @Setup
    public void setUp() {
        List<Enum250> rows = Enum250.all().subList(0, members);
        for (Enum250 row : rows) {
            ENUMS.put(row, row);
            SEALED.put(row, Sealed250.all().get(row.ordinal()));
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
        subject = switch (generated ? style + members : style) {
            case "enum8" -> new Subject(Enum8::fromKey, Enum8::fromTag, Enum8::fromCode);
            case "enum250" -> new Subject(Enum250::fromKey, Enum250::fromTag, Enum250::fromCode);
            case "sealed8" -> new Subject(Sealed8::fromKey, Sealed8::fromTag, Sealed8::fromCode);
            case "sealed250" -> new Subject(Sealed250::fromKey, Sealed250::fromTag, Sealed250::fromCode);
            case "enum" -> handWrittenEnum();
            default -> handWrittenSealed();
        };
    }

    /** One for each style, as a method that returns a member pays for a cast, and one to an interface costs more. */
    private static Subject handWrittenEnum() {
        return new Subject(
                key -> (Enum250) found(ENUMS.byKey().get(key)),
                tag -> (Enum250) found(ENUMS.byTag().get(tag)),
                code -> (Enum250) found(ENUMS.byCode().get(code)));
    }

    private static Subject handWrittenSealed() {
        return new Subject(
                key -> (Sealed250) found(SEALED.byKey().get(key)),
                tag -> (Sealed250) found(SEALED.byTag().get(tag)),
                code -> (Sealed250) found(SEALED.byCode().get(code)));
    }

    private static Object found(@Nullable Object member) {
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
