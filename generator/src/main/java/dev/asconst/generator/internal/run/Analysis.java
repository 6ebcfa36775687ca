package dev.asconst.generator.internal.run;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.SettingsRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A run's model, without the nodes that it was made of.
 *
 * @param styledByBuild the definitions whose style is the one that the build asks for
 * @param environments the names of those that this build has chosen, with commas
 * @param checksums those of the files that were read
 */
record Analysis(
        List<Definition> definitions,
        Set<QualifiedName> styledByBuild,
        String environments,
        Map<Path, String> checksums) {
    /** The names of its records of settings, which have neither members to lock nor a form in TypeScript. */
    List<String> records() {
        return definitions.stream()
                .filter(SettingsRecord.class::isInstance)
                .map(each -> each.header().name().simple())
                .toList();
    }
}
