package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Needs;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** A task that writes sources. It runs when something that its definitions read has changed, and only then. */
@DisableCachingByDefault(because = "its subclasses say")
public abstract class GeneratingTask extends AsconstTask implements ConstantsSettings {
    @SuppressWarnings("this-escape") // Gradle's tasks describe their outputs as they are made.
    protected GeneratingTask() {
        getOutputs().doNotCacheIf("a hit would replace whatever its folder holds", task -> {
            String[] names = ((GeneratingTask) task)
                    .getOutputDirectory()
                    .get()
                    .getAsFile()
                    .list();
            return names != null && names.length > 0;
        });
    }

    /** Where the files go. The task touches no file there that it did not write. */
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    /** A hash of each file and of the properties that the definitions read. Gradle asks once their tasks have run. */
    @Input
    public Map<String, String> getNeeds() {
        try {
            Needs needs = Asconst.needs(request().build());
            Placeholders placeholders = placeholders(this);
            needs.properties().forEach(placeholders::refuseSystemProperty);
            return Fingerprints.of(needs, projectDirectory(), placeholders);
        } catch (IllegalArgumentException e) {
            return Map.of(); // No run has had these, so the task runs, and says which setting is wrong.
        }
    }

    /** What the files and their folder say of the project: the default package, the sources' path and the owner. */
    @Input
    public List<String> getPlaces() {
        Path source = getSourceDirectory().get().getAsFile().toPath();
        return List.of(group(), Fingerprints.relative(projectDirectory(), source), getPath());
    }

    /** The files that {@code --continuous} watches. They also lead to any task that makes the source directory. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileTree getDefinitions() {
        return getSourceDirectory()
                .getAsFileTree()
                .matching(files ->
                        files.include(getIncludes().get()).exclude(getExcludes().get()))
                .matching(
                        files -> files.include(file -> file.isDirectory() || Fingerprints.couldBeData(file.getName())));
    }

    abstract Result run(Request.Builder request);

    @TaskAction
    public void generate() {
        getLogger().info("{}", checked(() -> run(request())).summary());
    }

    Request.Builder request() {
        return Requests.of(this, getOutputDirectory().get().getAsFile().toPath(), this);
    }
}
