package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notices valid YAML that is read otherwise than people mean. A false alarm is a fault too, so each test is narrow. */
final class YamlFindings {
    private final SourceFile source;
    private @Nullable Set<String> aliases;

    YamlFindings(SourceFile source) {
        this.source = source;
    }

    /** Looks at a value with no quotes and no tag, which ends at this offset. */
    @Nullable
    Finding inPlain(Scalar value, int end, boolean isItem, @Nullable String anchor) {
        if (anchor != null && !aliases().contains(anchor)) {
            return unusedAnchor(anchor, value);
        }
        Finding finding = UnicodeSpaceCheck.in(value, false);
        if (finding == null) {
            finding = HashCommentCheck.after(value, end);
        }
        return finding == null && isItem && value.text().contains(" - ") ? indentedItem(value, end) : finding;
    }

    /** The aliases in the file, taken from its text, since the parser reaches an anchor before its aliases. */
    private Set<String> aliases() {
        if (aliases == null) {
            aliases = Pattern.compile("\\*([^\\s,\\[\\]{}]++)")
                    .matcher(source.text())
                    .results()
                    .map(alias -> alias.group(1))
                    .collect(Collectors.toSet());
        }
        return aliases;
    }

    private @Nullable Finding indentedItem(Scalar item, int end) {
        Matcher dash = Pattern.compile("\n[ \t]*+(-) ").matcher(source.text()).region(item.offset(), end);
        if (!dash.find()) {
            return null;
        }
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                source.at(dash.start(1)),
                "this is indented further than the item above, so YAML reads one item, " + item.describe(),
                "line the dashes up; for a nested list, end the item above with a colon; for one text, "
                        + "put it in quotes");
    }

    private static Finding unusedAnchor(String name, Scalar value) {
        String meant = ("&" + name + " " + value.text()).strip();
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                value.at(),
                "YAML takes &" + Texts.brief(name) + " for an anchor, which no alias uses, so the value is read as "
                        + value.describe(),
                "if the & is part of the text, put the value in quotes: " + HashCommentCheck.quoted(meant)
                        + "; else remove the anchor",
                meant);
    }

    /** A mapping in braces with its findings. The {@code bare} keys are plain, and have no colon. */
    static Node inBraces(Mapping mapping, List<Scalar> bare, boolean isDocument) {
        List<Entry> entries = mapping.entries();
        boolean allBare = bare.size() == entries.size();
        Scalar first = bare.get(0);
        boolean isPlaceholder = entries.size() == 1
                ? !first.text().contains(":")
                : first.kind() == ScalarKind.INTEGER && entries.get(1).key().kind() == ScalarKind.STRING;
        if (allBare && isPlaceholder && !isDocument) {
            String meant = "{" + String.join(",", mapping.keys()) + "}";
            return mapping.withMetadata(NodeMetadata.NONE.withFinding(new Finding(
                    Finding.Excuse.NAMED_TYPE,
                    mapping.at(),
                    "YAML reads " + Texts.brief(meant) + " as a mapping, and not as text",
                    "if it is text, put it in quotes: " + HashCommentCheck.quoted(meant) + "; for a mapping, write {"
                            + Texts.brief(first.text()) + ": ~}",
                    meant)));
        }
        Set<String> names = bare.stream().map(Scalar::text).collect(Collectors.toSet());
        List<Entry> checked = new ArrayList<>();
        for (Entry entry : entries) {
            boolean hasColon = entry.name().contains(":") && !entry.name().contains("://");
            boolean isStray = names.contains(entry.name()) && (hasColon || !allBare);
            NodeMetadata metadata = entry.value().metadata();
            checked.add(
                    isStray
                            ? new Entry(
                                    entry.key(),
                                    entry.value().withMetadata(metadata.withFinding(bareField(entry, hasColon))))
                            : entry);
        }
        return mapping.with(checked);
    }

    private static Finding bareField(Entry entry, boolean hasColon) {
        String cause = "a comma ends a value inside {...}";
        String fix = "if the comma is part of the value before it, put that value in quotes";
        if (hasColon) {
            cause = "no space follows its colon";
            fix = "put a space after the colon, or the whole value in quotes";
        }
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                entry.key().at(),
                "YAML reads " + Texts.quote(entry.name()) + " as a field with no value, since " + cause,
                fix + "; or drop this field, and give the value in the definition");
    }
}
