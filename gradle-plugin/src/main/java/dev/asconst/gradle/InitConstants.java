package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Result;
import java.nio.file.Path;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Writes the definition that suits a data file. It never overwrites a file. */
@UntrackedTask(because = "it writes a source file, and is run by hand")
public abstract class InitConstants extends AsconstTask {
    /** Gradle calls this. */
    public InitConstants() {}

    @Internal
    @Option(option = "from", description = "The CSV, TSV, JSON, YAML or properties file, relative to the project.")
    public abstract Property<String> getFrom();

    @Internal
    @Option(option = "name", description = "The type's name. By default, the data file's.")
    public abstract Property<String> getTypeName();

    @Internal
    @Option(option = "encoding", description = "The data file's encoding. By default UTF-8, or what a BOM says.")
    public abstract Property<String> getDataEncoding();

    /** The folder of definitions, to which the new one is added. */
    @Internal
    public abstract DirectoryProperty getSourceDirectory();

    @TaskAction
    public void init() {
        if (!getFrom().isPresent()) {
            throw new GradleException("Name the data file, as in gradle initConstants --from data/codes.csv");
        }
        Path folder = getSourceDirectory().get().getAsFile().toPath();
        Result result = checked(() -> Asconst.init(
                request(projectDirectory().resolve(getFrom().get()).normalize(), folder)
                        .build(),
                getTypeName().getOrElse(""),
                getDataEncoding().getOrElse("")));
        getLogger().quiet("{}", result.summary());
    }
}
