package dev.asconst.generator.internal.define;

import dev.asconst.generator.internal.define.data.BuildProperties;
import dev.asconst.generator.internal.define.data.OwnData;
import dev.asconst.generator.internal.define.data.Placeholders;
import dev.asconst.generator.internal.define.data.Template;
import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.define.directives.SettingsParser;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.source.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One document of a definition file, split into its directives and the data that it holds itself. */
final class Document {
    private final SettingsParser.Parsed directives;

    private final List<MemberSettings> members;
    private final Node own;
    private final BuildProperties properties;
    private final Problems problems;

    Document(DataFile file, Node node, BuildProperties properties, Problems problems) {
        this.properties = properties;
        this.problems = problems;

        SettingsParser.Parsed parsed = SettingsParser.parse(node, file.doubts(), problems);
        OwnData cleaner = new OwnData(file, problems);
        Node rest = cleaner.ofDocument(node);
        Node listed = parsed.data().members();
        if (listed != null && rest instanceof Mapping lost && !lost.entries().isEmpty()) {
            Scalar key = lost.entries().get(0).key();
            problems.error(
                    key.at(),
                    "$members gives the data, so " + Texts.quote(key.text()) + " would be lost",
                    "move it to the rest of the data, or start it with $ if it is a directive");
        }
        own = listed == null ? rest : cleaner.of(listed);
        List<Entry> defaults = new ArrayList<>();
        for (Entry entry : parsed.data().defaults()) {
            defaults.add(new Entry(entry.key(), cleaner.of(entry.value())));
        }
        directives = new SettingsParser.Parsed(parsed.settings(), parsed.data().withDefaults(defaults));
        members = cleaner.taken();
    }

    SettingsParser.Parsed directives() {
        return directives;
    }

    /** The directives of every member that has any. */
    List<MemberSettings> members() {
        return members;
    }

    Node own() {
        return own;
    }

    /** The entries of {@code $from}, less those whose placeholders have no value, which is reported. */
    List<DataSettings.Layer> layers() {
        List<DataSettings.Layer> written =
                Objects.requireNonNullElse(directives.data().from(), List.of());
        if (!directives.data().expand()) {
            return written;
        }
        Placeholders placeholders = new Placeholders(own, properties, problems);
        List<DataSettings.Layer> layers = new ArrayList<>();
        for (DataSettings.Layer layer : written) {
            Word file = placeholders.in(layer.file());
            if (file != null) {
                layers.add(new DataSettings.Layer(
                        file,
                        layer.document() == null ? null : placeholders.in(layer.document()),
                        layer.select() == null ? null : placeholders.in(layer.select()),
                        layer.optional()));
            }
        }
        return layers;
    }

    /** The paths in {@code $from} that have placeholders. */
    List<Template> templates() {
        List<Template> templates = new ArrayList<>();
        for (DataSettings.Layer layer :
                Objects.requireNonNullElse(directives.data().from(), List.<DataSettings.Layer>of())) {
            try {
                if (directives.data().expand() && layer.file().text().contains("${")) {
                    templates.add(Template.parse(layer.file().text()));
                }
            } catch (Template.Malformed e) {
                continue; // It names no file, and layers() says why.
            }
        }
        return templates;
    }
}
