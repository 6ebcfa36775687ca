package dev.asconst.generator.internal.define;

import dev.asconst.generator.internal.define.data.BuildProperties;
import dev.asconst.generator.internal.define.data.DirectiveStripper;
import dev.asconst.generator.internal.define.data.Placeholders;
import dev.asconst.generator.internal.define.data.Template;
import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.define.directives.SettingsParser;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One document of a definition file, split into its directives and the data that it holds itself.
 *
 * @param members the directives of every member that has any
 * @param layers the entries of {@code $from}, less those whose placeholders have no value
 * @param hasAllLayers false if that left any out
 * @param problems what is wrong with it, which matters only if its file turns out to be a definition
 */
record Document(
        Settings settings,
        DataSettings dataSettings,
        Node own,
        List<MemberSettings> members,
        List<DataSettings.Layer> layers,
        boolean hasAllLayers,
        Problems problems) {

    static Document parse(DataFile file, Node node, BuildProperties properties) {
        Problems problems = new Problems();
        SettingsParser.Parsed parsed = SettingsParser.parse(node, file.doubts(), problems);
        DirectiveStripper stripper = new DirectiveStripper(file, problems);
        Node own = ownData(stripper.ofDocument(node), parsed.data().members(), stripper, problems);
        List<Entry> defaults = new ArrayList<>();
        for (Entry entry : parsed.data().defaults()) {
            defaults.add(new Entry(entry.key(), stripper.of(entry.value())));
        }
        int errors = problems.errorCount();
        List<DataSettings.Layer> layers = parsed.data().expand()
                ? expanded(parsed.data().from(), new Placeholders(own, properties, problems))
                : parsed.data().from();
        return new Document(
                parsed.settings(),
                parsed.data().withDefaults(defaults),
                own,
                stripper.taken(),
                layers,
                problems.errorCount() == errors,
                problems);
    }

    private static Node ownData(Node rest, @Nullable Node listed, DirectiveStripper stripper, Problems problems) {
        if (listed != null && rest instanceof Mapping lost && !lost.entries().isEmpty()) {
            Scalar key = lost.entries().get(0).key();
            problems.error(
                    key.at(),
                    "$members gives the data, so " + Texts.quote(key.text()) + " would be lost",
                    "move it to the rest of the data, or start it with $ if it is a directive");
        }
        return listed == null ? rest : stripper.of(listed);
    }

    private static List<DataSettings.Layer> expanded(List<DataSettings.Layer> written, Placeholders placeholders) {
        List<DataSettings.Layer> layers = new ArrayList<>();
        for (DataSettings.Layer layer : written) {
            LocatedText file = placeholders.in(layer.file());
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
        for (DataSettings.Layer layer : dataSettings.from()) {
            try {
                if (dataSettings.expand() && layer.file().text().contains("${")) {
                    templates.add(Template.parse(layer.file().text()));
                }
            } catch (Template.Malformed e) {
                continue; // It names no file, and the document's problems say why.
            }
        }
        return templates;
    }
}
