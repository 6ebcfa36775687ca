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
    protected GeneratingTask() {}

    /** Where the files go. No other task may write there. */
    @OutputDirectory
    public abstract DirectoryProperty getOutputDirectory();

    /** A hash of each file and of the properties that the definitions read. Gradle asks once their tasks have run. */
    @Input
    public Map<String, String> getNeeds() {
        try {
            Needs needs = Asconst.needs(request().build());
            Placeholders placeholders = placeholders(this);
            // Here, since such a property leaves the task up to date.
            needs.properties().stream()
                    .filter(placeholders::isOnlySystemProperty)
                    .forEach(name -> getLogger()
                            .warn(
                                    "asconst does not read the system property {}. fix: give it as -P{}=...",
                                    name,
                                    name));
            return Fingerprints.of(needs, projectDirectory(), placeholders);
        } catch (IllegalArgumentException e) {
            return Map.of(); // No run has had these, so the task runs, and says which setting is wrong.
        }
    }

    /** What the files and their folder say of the project: the default package, the sources' path and the owner. */
    @Input
    public List<String> getPlaces() {
        Path source = getSourceDirectory().get().getAsFile().toPath();
        return List.of(group(), Fingerprints.relative(projectDirectory(), source), owner());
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

    /**
     * The generator's manifest stays in the temporary folder, since a cache hit would not restore it with the files.
     */
    @TaskAction
    public void generate() {
        Result result = checked(() -> run(request()));
        Path output = getOutputDirectory().get().getAsFile().toPath();
        OutputFolder.update(output, drafts(), owner());
        getLogger().info("{}", result.summary());
    }

    private Request.Builder request() {
        return Requests.of(this, drafts(), this).manifestBeside(true);
    }

    /**
     * This task's path, if its folder lies outside the build's own, where another project may choose it too; else "".
     */
    private String owner() {
        Path build = getLayout().getBuildDirectory().get().getAsFile().toPath();
        return getOutputDirectory().get().getAsFile().toPath().startsWith(build) ? "" : getPath();
    }

    private Path drafts() {
        return getTemporaryDir().toPath().resolve("sources");
    }
}
