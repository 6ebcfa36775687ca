package dev.asconst.generator.property;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every property the same seed on each run. The system properties below make a longer search of it. */
final class Seeded implements AroundPropertyHook {
    private static final String SEED = System.getProperty("asconst.seed", "20261220");
    private static final int TIMES = Integer.getInteger("asconst.times", 1);

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().setSeed(SEED);
        context.attributes().setTries(context.attributes().tries().orElse(100) * TIMES);
        return property.execute();
    }
}
