package dev.asconst.generator.internal.read.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.asconst.generator.internal.text.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what the parser's complaint means, and how to mend it. */
final class JsonErrors {
    private JsonErrors() {}

    /** {@code opening} is the offset of the innermost bracket that is still open. */
    static Fault explain(JsonProcessingException e, String text, int opening) {
        String said = String.valueOf(e.getOriginalMessage());
        int at = e.getLocation() == null
                ? opening
                : (int) Math.max(0, e.getLocation().getCharOffset());
        Matcher conflict = Pattern.compile("^<{7} ", Pattern.MULTILINE).matcher(text);
        if (conflict.find()) {
            return new Fault(conflict.start(), "invalid JSON: a merge conflict is not resolved", "resolve it");
        }
        if (said.contains("end-of-input")) {
            return new Fault(
                    opening, "invalid JSON: the file ends before this bracket is closed", "add the closing bracket");
        }
        if (said.contains("expecting comma")) {
            return new Fault(
                    at,
                    "invalid JSON: a comma is missing before this",
                    "add the comma; if this is part of a text, put all of it in double quotes");
        }
        if (said.contains("expecting a colon")) {
            return new Fault(at, "invalid JSON: a colon is missing after a key", "write it like \"key\": value");
        }
        if (said.contains("escape")) {
            return new Fault(
                    text.lastIndexOf('\\', at),
                    "invalid JSON: this backslash does not start a valid JSON escape",
                    "double the backslash");
        }
        if (said.contains("close marker")) {
            return new Fault(
                    at,
                    "invalid JSON: this bracket does not match the one that is open",
                    "close each bracket with its own kind");
        }
        return new Fault(
                at,
                "invalid JSON: a " + (said.contains("name") ? "key" : "value") + " is expected here",
                "write a text in double quotes, a number, true, false or null, with one comma between items; "
                        + "if the file is YAML, "
                        + Texts.option("format", "yaml"));
    }
}
