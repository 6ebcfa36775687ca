package dev.asconst.gradle;

import dev.asconst.generator.Request;
import java.nio.file.Path;

/** Makes the generator's requests from a task's settings. */
final class Requests {
    private Requests() {}

    static Request.Builder of(ConstantsSettings settings, Path output, AsconstTask task) {
        Placeholders placeholders = task.placeholders(settings);
        Request.Builder request = task.request(
                        settings.getSourceDirectory().get().getAsFile().toPath(), output)
                .packageName(settings.getPackageName().getOrElse(""))
                .includes(settings.getIncludes().get())
                .excludes(settings.getExcludes().get())
                .properties(placeholders.listed())
                .propertyResolver(placeholders)
                .failOnWarning(settings.getFailOnWarning().get());
        if (settings.getStyle().isPresent()) {
            request.style(settings.getStyle().get());
        }
        if (settings.getLockFile().isPresent()) {
            request.lockFile(settings.getLockFile().get().getAsFile().toPath());
        }
        if (settings instanceof JavaSettings java) {
            request.encoding(java.getEncoding().getOrElse("US-ASCII"))
                    .with(java.getLibraries().get())
                    .getters(java.getGetters().get());
            if (java.getGeneratedAnnotation().isPresent()) {
                request.generatedAnnotation(java.getGeneratedAnnotation().get());
            }
        }
        return request;
    }

    /** Gives each setting another's value, until it gets one of its own. Paths are left to the caller. */
    static void inherit(ConstantsSettings heir, JavaSettings from) {
        heir.getPackageName().convention(from.getPackageName());
        heir.getStyle().convention(from.getStyle());
        heir.getIncludes().convention(from.getIncludes());
        heir.getExcludes().convention(from.getExcludes());
        heir.getPlaceholders().putAll(from.getPlaceholders());
        heir.getFailOnWarning().convention(from.getFailOnWarning());
        heir.getDataFiles().from(from.getDataFiles());
        if (heir instanceof JavaSettings java) {
            java.getEncoding().convention(from.getEncoding());
            java.getLibraries().convention(from.getLibraries());
            java.getGetters().convention(from.getGetters());
            java.getGeneratedAnnotation().convention(from.getGeneratedAnnotation());
        }
    }

    /** Makes the source directory and the lock of {@code from} the defaults of {@code heir}. */
    static void inheritPaths(ConstantsSettings heir, ConstantsSettings from) {
        heir.getSourceDirectory().convention(from.getSourceDirectory());
        heir.getLockFile().convention(from.getLockFile());
    }
}
