package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcurrencyTest extends InProject {
    /** Starts the tasks at the same moment. A deadlock ends in a timeout. */
    private static <T> List<T> together(List<Callable<T>> tasks) throws Exception {
        CyclicBarrier start = new CyclicBarrier(tasks.size());
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size(), task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });
        List<Future<T>> running = tasks.stream()
                .map(task -> threads.submit(() -> {
                    start.await();
                    return task.call();
                }))
                .toList();
        threads.shutdown();
        List<T> results = new ArrayList<>();
        for (Future<T> each : running) {
            results.add(each.get(2, TimeUnit.MINUTES));
        }
        return results;
    }

    @Test
    void runsMayShareAFolderAtTheSameTime() throws Exception {
        for (int round = 0; round < 10; round++) {
            List<Callable<Result>> runs = new ArrayList<>();
            for (int n = 0; n < 8; n++) {
                // Each input is run twice, and the types change their names in each round.
                project.file(n % 4 + "/a.yaml", "{$name: T" + n % 4 + "R" + round + ", n: " + round + "}");
                Request request = Request.builder(List.of(project.in().resolve("" + n % 4)), project.out())
                        .build();
                runs.add(() -> Asconst.generate(request));
            }
            assertThat(together(runs)).flatExtracting(Result::problems).isEmpty();
            assertThat(project.sources()).hasSize(4).containsKey("constants/T3R" + round + ".java");
        }
        Compiled.of(project.out(), StandardCharsets.UTF_8)
                .check("assertThat(T0R9.N + T1R9.N + T2R9.N + T3R9.N).isEqualTo(36);");
    }

    @ParameterizedTest
    @CsvSource({"enum, enum", "enum, sealed", "sealed, sealed"})
    void twoThreadsMayBeTheFirstToUseTypesThatReferToEachOther(String first, String second) throws Exception {
        String rows = "\n$lookup: [other]\n$groupBy: [all]\na: {other: b, all: [a, b]}\nb: {other: a, all: [b]}";
        Compiled compiled = project.file(
                        "left.yaml", "$style: " + first + "\n$types: {other: Right, all: list<Left>}" + rows)
                .file("right.yaml", "$style: " + second + "\n$types: {other: Left, all: list<Right>}" + rows)
                .compile();

        for (int round = 0; round < 100; round++) {
            ClassLoader loader = compiled.freshLoader();
            List<Callable<String>> uses = Stream.of("constants.Left", "constants.Right")
                    .<Callable<String>>map(name -> () -> {
                        Class<?> type = Class.forName(name, true, loader);
                        Object other = type.getMethod("other")
                                .invoke(type.getField("A").get(null));
                        return other + " "
                                + type.getMethod(
                                                "fromOther",
                                                type.getMethod("other").getReturnType())
                                        .invoke(null, other);
                    })
                    .toList();
            assertThat(together(uses)).containsExactly("b a", "b a");
        }
    }
}
