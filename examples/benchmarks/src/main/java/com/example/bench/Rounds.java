package com.example.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * Times some builds in rounds, each in a new order, so that none always follows the same one or meets the same load.
 */
final class Rounds {
    /** One thing to do, which may fail as a process does. */
    interface Step {
        void run() throws IOException, InterruptedException;
    }

    private record Job(Step before, Step timed, List<Double> times) {}

    private static final int RESAMPLES = 2_000;

    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Random random = new Random(1);

    void add(String name, Step before, Step timed) {
        jobs.put(name, new Job(before, timed, new ArrayList<>()));
    }

    /** Forgets the times of any earlier call, which can thus warm a daemon up. */
    void run(int rounds) throws IOException, InterruptedException {
        List<Job> order = new ArrayList<>(jobs.values());
        order.forEach(job -> job.times().clear());
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(order, random);
            for (Job job : order) {
                job.before().run();
                long start = System.nanoTime();
                job.timed().run();
                job.times().add((System.nanoTime() - start) / 1e6);
            }
        }
    }

    /** In milliseconds. */
    double median(String name) {
        return Harness.median(times(name));
    }

    double added(String name, String base) {
        return median(name) - median(base);
    }

    /** What a job adds to a base, as a share of what a peer adds. */
    double share(String name, String peer, String base) {
        return added(name, base) / added(peer, base);
    }

    /** The standard error of that share, by drawing the rounds again with replacement. */
    double error(String name, String peer, String base) {
        int count = times(name).size();
        double share = share(name, peer, base);
        double squares = 0;
        for (int sample = 0; sample < RESAMPLES; sample++) {
            int[] rounds = random.ints(count, 0, count).toArray();
            double drawn =
                    (median(name, rounds) - median(base, rounds)) / (median(peer, rounds) - median(base, rounds));
            squares += (drawn - share) * (drawn - share);
        }
        return Math.sqrt(squares / RESAMPLES);
    }

    private double median(String name, int[] rounds) {
        List<Double> drawn = new ArrayList<>();
        for (int round : rounds) {
            drawn.add(times(name).get(round));
        }
        return Harness.median(drawn);
    }

    private List<Double> times(String name) {
        return Objects.requireNonNull(jobs.get(name)).times();
    }
}
