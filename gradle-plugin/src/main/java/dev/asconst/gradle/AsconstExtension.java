package dev.asconst.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;

/** The block {@code asconst} of a build script. Every setting is optional. */
public interface AsconstExtension extends JavaSettings {
    /** Where the main source set's Java goes.  */
    DirectoryProperty getOutputDirectory();

    /** How an import of another TypeScript module ends: .js, .ts or none. */
    Property<String> getImportExtension();

    /** Whether to do nothing. Files that were generated earlier are still compiled. */
    Property<Boolean> getSkip();
}
