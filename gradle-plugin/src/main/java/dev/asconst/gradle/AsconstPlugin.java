package dev.asconst.gradle;

import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.util.GradleVersion;

/**
 * Adds the block {@code asconst}, a task that generates Java for each source set, and the tasks that are run by hand.
 */
public class AsconstPlugin implements Plugin<Project> {
    private static final String OLDEST_GRADLE = "8.11";

    /** Gradle calls this. */
    public AsconstPlugin() {}

    /** Nothing newer than this check is used here, so that an old Gradle gets as far as it. */
    @Override
    public void apply(Project project) {
        requireSupported(GradleVersion.current());
        new TaskSetup(project).addAll();
    }

    static void requireSupported(GradleVersion version) {
        if (version.getBaseVersion().compareTo(GradleVersion.version(OLDEST_GRADLE)) < 0) {
            throw new GradleException(
                    "asconst needs Gradle " + OLDEST_GRADLE + " or later, and this is " + version.getVersion() + ".");
        }
    }
}
