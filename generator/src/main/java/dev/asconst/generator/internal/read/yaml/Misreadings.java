package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Notices valid YAML that is read otherwise than people mean. A false alarm is a fault too, so each test is narrow. */
final class Misreadings {
    private final SourceFile source;
    private final String text;
    private final Map<Integer, Doubt> doubts = new HashMap<>();

    Misreadings(SourceFile source) {
        this.source = source;
        text = source.text();
    }

    Map<Integer, Doubt> doubts() {
        return doubts;
    }

    /** Looks at a value with no quotes and no tag, which ends at this offset. */
    void plain(Scalar value, int end, boolean isItem) {
        Doubt doubt = OddSpaces.inValue(value);
        if (doubt == null) {
            doubt = Hashes.after(value, end);
        }
        if (doubt == null && isItem && value.text().contains(" - ")) {
            doubt = indentedItem(value, end);
        }
        if (doubt != null) {
            doubts.put(value.offset(), doubt);
        }
    }

    private @Nullable Doubt indentedItem(Scalar item, int end) {
        Matcher dash = Pattern.compile("\n[ \t]*+(-) ").matcher(text).region(item.offset(), end);
        return !dash.find()
                ? null
                : new Doubt(
                        Doubt.Kind.INDENTED_ITEM,
                        source.at(dash.start(1)),
                        "this is indented further than the item above, so YAML reads one item, " + item.describe(),
                        "line the dashes up; for a nested list, end the item above with a colon; for one text, "
                                + "put it in quotes");
    }

    /** An anchor on a plain scalar that no alias names. */
    void unusedAnchor(String name, Scalar value) {
        String written = Texts.brief(("&" + name + " " + value.text()).strip());
        doubts.put(
                value.offset(),
                new Doubt(
                        Doubt.Kind.ANCHOR,
                        value.at(),
                        "YAML takes &" + Texts.brief(name)
                                + " for an anchor, which no alias uses, so the value is read as " + value.describe(),
                        "if the & is part of the text, put the value in quotes: " + Hashes.quoted(written)
                                + "; else remove the anchor"));
    }

    /** Looks at a mapping in braces, of which the {@code bare} entries are plain keys with no colon. */
    void braces(Mapping mapping, List<Entry> bare, boolean isDocument) {
        List<Entry> entries = mapping.entries();
        boolean allBare = bare.size() == entries.size();
        Scalar first = bare.get(0).key();
        boolean placeholder = entries.size() == 1
                ? !first.text().contains(":")
                : first.kind() == ScalarKind.INTEGER && entries.get(1).key().kind() == ScalarKind.STRING;
        if (allBare && placeholder && !isDocument) {
            String written = Texts.brief("{" + String.join(",", mapping.keys()) + "}");
            doubts.put(
                    mapping.offset(),
                    new Doubt(
                            Doubt.Kind.BRACES,
                            mapping.at(),
                            "YAML reads " + written + " as a mapping, and not as text",
                            "if it is text, put it in quotes: " + Hashes.quoted(written) + "; for a mapping, write {"
                                    + Texts.brief(first.text()) + ": ~}"));
            return;
        }
        for (Entry entry : bare) {
            boolean colon = entry.name().contains(":") && !entry.name().contains("://");
            if (colon || !allBare) {
                doubts.put(entry.value().offset(), bareField(entry, colon));
            }
        }
    }

    private static Doubt bareField(Entry entry, boolean hasColon) {
        String cause = "a comma ends a value inside {...}";
        String cure = "if the comma is part of the value before it, put that value in quotes";
        if (hasColon) {
            cause = "no space follows its colon";
            cure = "put a space after the colon, or the whole value in quotes";
        }
        return new Doubt(
                Doubt.Kind.BARE_FIELD,
                entry.key().at(),
                "YAML reads " + Texts.quote(entry.name()) + " as a field with no value, since " + cause,
                cure + "; for an empty field, write " + Texts.brief(entry.name()) + ": ~");
    }
}
