package dev.asconst.gradle;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.util.List;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;

/** Stands in for Gradle's rule {@code clean<Task>}, which would delete the whole folder, with the user's files. */
final class RemoveGenerated implements Action<Task> {
    private final Provider<Directory> folder;
    private final String taskPath;
    private final boolean isJava;

    RemoveGenerated(GeneratingTask task) {
        // The property itself would make the cleaning depend on the task.
        folder = task.getOutputDirectory().getLocationOnly();
        taskPath = task.getPath();
        isJava = task instanceof GenerateJava;
    }

    /** A run with no definitions removes what its execution wrote. */
    @Override
    public void execute(Task clean) {
        Request request = Request.builder(List.of(), folder.get().getAsFile().toPath())
                .execution(taskPath)
                .build();
        Result result = isJava ? Asconst.generate(request) : Asconst.typescript(request);
        if (!result.succeeded()) {
            throw new GradleException(result.problems().get(0).toString());
        }
    }
}
