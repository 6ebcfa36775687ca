package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Records the keys and codes that stored values rely on, for each task that generates Java, in a file to commit. */
@UntrackedTask(because = "it changes a source file, and is run by hand")
public abstract class LockConstants extends AsconstTask {
    /** The settings of one task that generates. The configuration cache cannot hold the task itself. */
    public interface Source extends JavaSettings {
        Property<Boolean> getForTests();

        Property<Boolean> getForTypeScript();

        @Nested
        CompileClassPath getClassPath();
    }

    /** Gradle calls this. */
    public LockConstants() {}

    /** The breaks to record all the same. */
    @Internal
    @Option(option = "accept", description = "The breaks to record all the same, each as Status.shut or as Status.")
    public abstract ListProperty<String> getAccept();

    @Internal
    protected abstract ListProperty<Source> getSources();

    @TaskAction
    public void lock() {
        List<String> accepted = getAccept().get().stream()
                .flatMap(names -> Stream.of(names.split(",")))
                .map(String::strip)
                .toList();
        getLogger()
                .quiet("{}", checked(() -> Asconst.lock(requests(), accepted)).summary());
    }

    private List<Request> requests() {
        return getSources().get().stream()
                .map(source -> source.getClassPath()
                        .addTo(Requests.of(source, getTemporaryDir().toPath(), this))
                        .forTypeScript(source.getForTypeScript().getOrElse(false))
                        .forTests(source.getForTests().get())
                        .build())
                .toList();
    }
}
