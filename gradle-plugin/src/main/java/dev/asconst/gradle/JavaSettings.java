package dev.asconst.gradle;

import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Optional;

/** The settings of the tasks that write Java. */
public interface JavaSettings extends ConstantsSettings {
    /** The encoding of the Java files: by default the compiler's, else ASCII. What it cannot hold is escaped. */
    @Input
    @Optional
    Property<String> getEncoding();

    /** The libraries for each enum and sealed type that has no $with, such as jackson and spring. */
    @Input
    ListProperty<String> getLibraries();

    /** Whether each enum and sealed type that has no $getters names its accessors getCode() and isOpen(). */
    @Input
    Property<Boolean> getGetters();

    /** The full name of an annotation for every generated type, for tools such as JaCoCo that skip code by one. */
    @Input
    @Optional
    Property<String> getGeneratedAnnotation();
}
