package dev.asconst.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * The settings of every task that reads definitions. A task has those of the block {@code asconst} until it is given
 * its own.
 */
public interface ConstantsSettings {
    /** The folder of definitions, which need not exist. In the block {@code asconst} it is the main source set's. */
    @Internal("the files that count are among the task's needs")
    DirectoryProperty getSourceDirectory();

    /**
     * The base package, to which the folders below the source directory are added. A type with none is in the project's
     * group.
     */
    @Input
    @Optional
    Property<String> getPackageName();

    /** The style of the definitions that name none: enum, sealed or holder. */
    @Input
    @Optional
    Property<String> getStyle();

    /** Ant-style patterns for the files to read, below the source directory. By default, all of them. */
    @Input
    ListProperty<String> getIncludes();

    /** Ant-style patterns for the files to leave out. */
    @Input
    ListProperty<String> getExcludes();

    /** Values for placeholders, which win over the build's own. */
    @Internal("only those that are used count, and only by their hash")
    MapProperty<String, Object> getPlaceholders();

    /**
     * The lock, if it is not asconst.lock in the source directory. In the block {@code asconst} it is the main source
     * set's.
     */
    @Internal("it is among the task's needs")
    RegularFileProperty getLockFile();

    /** Whether a warning fails the build. */
    @Input
    Property<Boolean> getFailOnWarning();

    /**
     * The data files that another task makes, or that {@code --continuous} should watch. Any other is found by itself.
     */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    ConfigurableFileCollection getDataFiles();
}
