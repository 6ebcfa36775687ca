package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Secrets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

/** Finds the comment that opens a file, and so is about all of it. One directly above a key is that key's. */
public final class OpeningComment {
    private OpeningComment() {}

    /** Returns "" if there is none. */
    public static String of(SourceFile source) {
        List<String> block = new ArrayList<>();
        Iterator<String> lines = source.text().lines().iterator();
        while (lines.hasNext()) {
            String line = lines.next().strip();
            if (line.startsWith("#")) {
                block.add(YamlComments.words(line));
                continue;
            }
            boolean isGap = line.isEmpty() || line.equals("---") || line.startsWith("%");
            String text = description(block, source);
            if (!isGap) {
                return !text.isEmpty() && line.matches("[\\[{].*|[\"']?\\$[a-z].*") ? text : "";
            }
            if (!text.isEmpty()) {
                return text;
            }
            block.clear();
        }
        return "";
    }

    private static String description(List<String> block, SourceFile source) {
        String name = String.valueOf(source.path().getFileName());
        StringJoiner text = new StringJoiner("\n");
        for (String line : block) {
            if (isOfLicence(line)) {
                return "";
            }
            boolean isFileName = line.equals(name) || (line.endsWith("/" + name) && !line.contains(" "));
            boolean isCommentedDirective = line.matches("\\$[a-zA-Z]+:.*");
            if (!isFileName && !isCommentedDirective && !isForEditor(line)) {
                text.add(line);
            }
        }
        return Secrets.withoutSettings(text.toString());
    }

    private static boolean isOfLicence(String line) {
        return line.matches(
                "(?i)\\W*(copyright\\b|\\(c\\)|\\u00a9|licen[sc]e:).*|.*\\b(SPDX-|licen[sc]ed (under|to)\\b|all "
                        + "rights reserved|free software\\b"
                        + "|permission is hereby granted|(governed by|subject to|terms of|under) "
                        + ".*\\b(licen[sc]e|GNU|Mozilla)\\b).*");
    }

    private static boolean isForEditor(String line) {
        return line.matches("(!/|-\\*-|(vim?|ex|code|language|coding|encoding|editorconfig)[:=]|noinspection |file: "
                + "?noinspection |@formatter:|prettier-ignore|\\$schema).*");
    }
}
