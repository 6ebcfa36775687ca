package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import java.nio.file.Path;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Generates every definition in all three styles, with index.html, a report that compares them. */
@UntrackedTask(because = "it is run for what it prints")
public abstract class CompareConstants extends AsconstTask implements JavaSettings {
    /** Gradle calls this. */
    public CompareConstants() {}

    /** Where the variants and the report go. */
    @Internal("as an output, Gradle's clean rule would delete the whole folder")
    public abstract DirectoryProperty getOutputDirectory();

    @TaskAction
    public void compare() {
        Path output = getOutputDirectory().get().getAsFile().toPath();
        getLogger()
                .quiet(
                        "{}",
                        checked(() -> Asconst.compare(
                                        Requests.of(this, output, this).build()))
                                .summary());
    }
}
