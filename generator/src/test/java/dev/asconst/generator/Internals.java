package dev.asconst.generator;

import dev.asconst.generator.internal.load.Inputs;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Problems;

/** For the few tests that drive the stages themselves. */
public final class Internals {
    private Internals() {}

    public static Loader.Loaded load(Request request, Problems problems) {
        Options options = request.options();
        return Loader.loadWithTwins(Inputs.find(options, problems), options, new BuildProperties(options), problems);
    }
}
