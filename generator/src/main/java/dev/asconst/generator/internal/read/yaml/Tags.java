package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import org.jspecify.annotations.Nullable;

/** Obeys the core tags and ignores the rest. No tag ever instantiates anything. */
final class Tags {
    private static final String CORE = "tag:yaml.org,2002:";

    private final SourceFile source;
    private final Problems problems;
    private boolean warned;

    Tags(SourceFile source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    Scalar scalar(int offset, String text, boolean plain, @Nullable String tag) {
        ScalarKind demanded = tag == null ? null : demandedBy(tag);
        if (tag == null || demanded == null) {
            check(offset, tag, "merge");
            return new Scalar(
                    source,
                    offset,
                    text,
                    plain ? ScalarKind.ofPlain(text) : ScalarKind.STRING,
                    plain ? Node.Spelling.USUAL : Node.Spelling.QUOTED,
                    Notes.NONE);
        }
        ScalarKind spelled = ScalarKind.spelledBy(text);
        boolean widens = demanded == ScalarKind.DECIMAL && spelled == ScalarKind.INTEGER;
        if (demanded != ScalarKind.STRING && demanded != spelled && !widens) {
            mismatch(offset, Texts.quote(text), tag);
            demanded = ScalarKind.STRING;
        }
        return new Scalar(source, offset, text, demanded, Node.Spelling.TAGGED, Notes.NONE);
    }

    /** Checks a tag that gives no scalar its kind; {@code harmless} is the core tag that would say nothing new. */
    void check(int offset, @Nullable String tag, String harmless) {
        if (tag == null || tag.equals("!") || tag.equals(CORE + harmless)) {
            return;
        }
        if (demandedBy(tag) != null) {
            mismatch(offset, "a list or mapping", tag);
        } else if (!warned) {
            warned = true;
            problems.warning(
                    source.at(offset),
                    "the tag " + written(tag)
                            + " has no meaning to asconst; it and others like it in this file are ignored",
                    "remove the tag, or put the value in quotes if the ! is part of its text");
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
