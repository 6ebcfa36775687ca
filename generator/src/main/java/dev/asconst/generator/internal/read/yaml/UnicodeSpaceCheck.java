package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/** No-break and other special spaces, which text from a web page often has where YAML needs a plain one. */
final class UnicodeSpaceCheck {
    static final String PROBLEM = "this is a no-break or other special space, which YAML takes for text";
    static final String FIX = "replace it with a plain space";

    private UnicodeSpaceCheck() {}

    static boolean is(char c) {
        return c > 0x7f && Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static @Nullable Finding in(Scalar scalar, boolean isKey) {
        String text = scalar.text();
        for (int i = 0; i < text.length(); i++) {
            if (is(text.charAt(i)) && standsForSyntax(text, i, isKey)) {
                int at = scalar.file().text().indexOf(text.substring(Math.max(0, i - 1), i + 1), scalar.offset());
                return new Finding(
                        Finding.Excuse.NAMED_TYPE,
                        at < 0 ? scalar.at() : scalar.file().at(at + Math.min(i, 1)),
                        PROBLEM + ", so the " + (isKey ? "key" : "value") + " is " + scalar.describe(),
                        FIX + ", or put the text in quotes if it belongs there",
                        isKey ? null : "");
            }
        }
        return null;
    }

    /**
     * Whether a special space stands where YAML needs a plain one: at the start, before a #, or after a dash or a
     * colon.
     */
    private static boolean standsForSyntax(String text, int i, boolean isKey) {
        if (i == 0 || text.startsWith("#", i + 1)) {
            return true;
        }
        if (i == text.length() - 1) {
            // At the end it makes a key another key, and a number a text.
            return isKey || ScalarKind.ofPlain(Characters.trim(text)) != ScalarKind.STRING;
        }
        char before = text.charAt(i - 1);
        return (before == '-' && i == 1)
                || (before == ':' && i > 1 && !is(text.charAt(i - 2)) && text.lastIndexOf(' ', i) < 0);
    }

    /**
     * The offset of the odd space that causes a syntax error, or -1. It does if plain spaces get the parser further.
     */
    static int causing(SourceFile source, int error) {
        char[] mended = source.text().toCharArray();
        int end = source.lineEnd(error);
        int cause = -1;
        boolean sure = false;
        for (int i = 0; i < end; i++) {
            if (is(mended[i])) {
                boolean structural = i == 0 || "\n :-,?\"']}|>".indexOf(mended[i - 1]) >= 0;
                boolean first = i == 0 || !is(source.text().charAt(i - 1));
                if (first && (structural || !sure)) {
                    cause = i;
                    sure = structural;
                }
                mended[i] = ' ';
            }
        }
        return cause >= 0 && new Events(new SourceFile(source.path(), new String(mended))).firstError() > error
                ? cause
                : -1;
    }
}
