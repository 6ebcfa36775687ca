package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows what can be known, with no class path, of the classes that {@code java<T>} names. */
public interface ExistingTypes {
    /** The class that a name means in a package. Returns null after reporting why there is none. */
    Type.@Nullable JavaClassType named(
            LocatedText name, List<Type.JavaClassType> arguments, String packageName, Problems problems);

    /** The constant that a value names. Returns null after reporting why there is none. */
    @Nullable
    String constant(Type.JavaClassType type, LocatedText value, Problems problems);

    /** The first constant that is known to equal this one, as Locale.CHINA equals Locale.PRC; else itself. */
    String firstEqual(Type.JavaClassType type, String constant);
}
