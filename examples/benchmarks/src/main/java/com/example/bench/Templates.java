package com.example.bench;

import java.text.MessageFormat;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** A generated template against the same concatenation by hand, and against MessageFormat. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class Templates {
    public long id = 471;
    public String shop = "Oslo";

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder().include(Templates.class.getName()).build()).run();
    }

    @Benchmark
    public String generated() {
        return Messages.notFound(id, shop);
    }

    @Benchmark
    public String byHand() {
        return "Order " + id + " was not found in " + shop;
    }

    @Benchmark
    public String messageFormat() {
        return MessageFormat.format("Order {0} was not found in {1}", id, shop);
    }
}
