package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;

/** Generates a TypeScript module from each definition. Narrow it with includes to what a browser may see. */
@CacheableTask
public abstract class GenerateTypeScript extends GeneratingTask {
    /** Gradle calls this. */
    public GenerateTypeScript() {}

    /** How an import of another module ends: .js, .ts or none. */
    @Input
    public abstract Property<String> getImportExtension();

    @Override
    Result run(Request.Builder request) {
        return Asconst.typescript(
                request.importExtension(getImportExtension().get()).build());
    }
}
