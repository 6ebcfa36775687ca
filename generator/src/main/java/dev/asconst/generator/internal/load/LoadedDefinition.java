package dev.asconst.generator.internal.load;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.model.Address;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Commands;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import java.util.List;
import java.util.Map;

/**
 * One definition's settings and data, before its members are named and typed.
 *
 * @param style its {@code $style}, else the build's, else the one that suits its data
 * @param members the directives of every member that had any, whatever became of it
 * @param files its own file, then any that its data comes from, by their relative paths
 * @param subject the name of the file whose constants these are, which is the same in every environment
 * @param varies whether its members, or the values that find them, depend on a property of the build
 * @param commands those that its fixes name
 */
public record LoadedDefinition(
        Address address,
        Style style,
        Settings settings,
        List<MemberSettings> members,
        Data data,
        Map<String, SourceFile> files,
        String subject,
        boolean varies,
        Commands commands) {
    public QualifiedName name() {
        return address.name();
    }

    /** Whether it is settings by their keys, which a holder or a record can have. */
    public boolean isConfiguration() {
        Settings.Structure structure = settings.structure();
        return settings.isRecord()
                || (structure.isConfig()
                        && style == Style.HOLDER
                        && data.root() instanceof Mapping
                        && !settings.hasRowDirective()
                        && structure.shape() != Shape.TABLE);
    }

    /** Whether a node is in a {@code $from} file, which its user may not be able to edit. */
    public boolean isFromData(Node node) {
        return node.file() != address.at().file();
    }

    /** A copy with other values under the same keys. */
    public LoadedDefinition withData(Data newData) {
        return new LoadedDefinition(address, style, settings, members, newData, files, subject, varies, commands);
    }
}
