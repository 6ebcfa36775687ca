package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import org.gradle.api.GradleException;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;

/** Generates a Java type from each definition. */
@CacheableTask
public abstract class GenerateJava extends GeneratingTask implements JavaSettings {
    private static final int NEEDED = 17;

    private final CompileClassPath classPath = getProject().getObjects().newInstance(CompileClassPath.class);

    /** Gradle calls this. */
    public GenerateJava() {}

    /** Whether only tests use the types, so that they get no lock unasked. */
    @Internal("it does not change the files")
    public abstract Property<Boolean> getForTests();

    /** The version of Java that the types are compiled for, if that is known. */
    @Input
    @Optional
    protected abstract Property<Integer> getJavaLevel();

    CompileClassPath classPath() {
        return classPath;
    }

    @Override
    Request.Builder request() {
        return classPath.addTo(super.request());
    }

    @Override
    Result run(Request.Builder request) {
        int level = getJavaLevel().getOrElse(NEEDED);
        if (level < NEEDED && !getDefinitions().isEmpty()) {
            throw new GradleException("asconst writes Java " + NEEDED + ", and this project compiles for Java " + level
                    + ". fix: set its toolchain, sourceCompatibility or options.release to " + NEEDED + " or later");
        }
        return Asconst.generate(request.build());
    }
}
