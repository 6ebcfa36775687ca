package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.problems.Problems;
import java.util.List;

/** All that Java knows of one library in {@code $with}. A hook is called only for a set that has the library. */
public interface LibrarySupport {
    /** The names that its code uses, which the scope must know before anything is written. */
    LibraryNames names();

    /** Reports what this library could not read back as it was written. */
    default void check(MemberSet set, Problems problems) {}

    /** Reports one of the user's annotations that would undo this library's. */
    default void checkAnnotation(MemberSet set, UserAnnotations.Use annotation, Problems problems) {}

    /** Whether the enums that are nested in a set get this support too. */
    boolean servesNestedEnums();

    default List<AnnotationSpec> onType(JavaSet type) {
        return List.of();
    }

    /** The annotations for the record of a member, or of an unknown one. */
    default List<AnnotationSpec> onRecord(JavaSet type, JavaClass record) {
        return List.of();
    }

    /** Adds its methods and classes to the enum or the sealed interface. */
    default void addTo(TypeSpec.Builder builder, JavaSet type, ValueTranslator values) {}

    /** Adds to one record of a sealed type, before that has its accessors. */
    default void addToRecord(TypeSpec.Builder builder, JavaSet type, JavaClass record) {}

    default List<AnnotationSpec> onAccessor(JavaSet type, Field field) {
        return List.of();
    }

    /** The annotations for a lookup's {@code from...} method. */
    default List<AnnotationSpec> onLookup(JavaSet type, Lookup lookup) {
        return List.of();
    }

    /** The annotations for the record of a tuple among a member's parameters. */
    default List<AnnotationSpec> onTuple(JavaSet type, JavaClass record) {
        return List.of();
    }

    /** The annotations for a record's component: a parameter, a part of a tuple, or the key of an unknown member. */
    default List<AnnotationSpec> onComponent(JavaSet type, Field field) {
        return List.of();
    }
}
