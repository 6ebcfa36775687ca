package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/** Obeys the core tags. Any other is lost text on a scalar, and says nothing on a mapping or a list.
 * No tag ever instantiates anything. */
final class Tags {
    private static final String CORE = "tag:yaml.org,2002:";

    private final SourceFile source;
    private final Problems problems;

    Tags(SourceFile source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    Scalar scalar(int offset, String text, boolean plain, @Nullable String tag) {
        ScalarKind demanded = tag == null ? null : demandedBy(tag);
        if (tag == null || demanded == null) {
            Finding lost = tag == null || tag.equals(CORE + "merge") ? null : unknown(offset, tag, text);
            return new Scalar(
                    source,
                    offset,
                    text,
                    plain ? ScalarKind.ofPlain(text) : ScalarKind.STRING,
                    plain ? Node.ScalarStyle.USUAL : Node.ScalarStyle.QUOTED,
                    NodeMetadata.NONE.withFinding(lost));
        }
        ScalarKind spelled = ScalarKind.spelledBy(text);
        boolean widens = demanded == ScalarKind.DECIMAL && spelled == ScalarKind.INTEGER;
        if (demanded != ScalarKind.STRING && demanded != spelled && !widens) {
            mismatch(offset, Texts.quote(text), tag);
            demanded = ScalarKind.STRING;
        }
        return new Scalar(source, offset, text, demanded, Node.ScalarStyle.TAGGED, NodeMetadata.NONE);
    }

    private Finding unknown(int offset, String tag, String text) {
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                source.at(offset),
                "the tag " + written(tag) + " has no meaning to asconst, so the value is read as " + Texts.quote(text),
                "remove the tag, or put the value in quotes if the ! is part of its text",
                "");
    }

    void checkOnCollection(int offset, @Nullable String tag) {
        if (tag != null && !tag.equals("!") && demandedBy(tag) != null) {
            mismatch(offset, "a list or mapping", tag);
        }
    }

    private void mismatch(int offset, String what, String tag) {
        problems.error(source.at(offset), what + " is not a " + written(tag), "correct the value, or remove the tag");
    }

    private static String written(String tag) {
        return Texts.brief(tag.replace(CORE, "!!"));
    }

    private static @Nullable ScalarKind demandedBy(String tag) {
        return switch (tag) {
            case "!", CORE + "str" -> ScalarKind.STRING;
            case CORE + "int" -> ScalarKind.INTEGER;
            case CORE + "float" -> ScalarKind.DECIMAL;
            case CORE + "bool" -> ScalarKind.BOOLEAN;
            case CORE + "null" -> ScalarKind.NULL;
            default -> null;
        };
    }
}
