package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.model.Template;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Which kinds of holes a text seems to have, where no type says so. */
public final class HoleSyntaxGuesser {
    private static final List<Map.Entry<Template.Syntax, Pattern>> HOLES = List.of(
            Map.entry(Template.Syntax.NAMED, Pattern.compile("(?<![$#{])\\{\\p{L}[\\w-]*+}")),
            Map.entry(Template.Syntax.MESSAGE_FORMAT, Pattern.compile("\\{0(}|, ?[a-z])")),
            Map.entry(Template.Syntax.PRINTF, Pattern.compile("%([1-9]\\$)?([sd]|\\.[0-9]f)\\b")),
            Map.entry(Template.Syntax.SLF4J, Pattern.compile("(?<= )\\{}|\\{}(?= )")));

    private HoleSyntaxGuesser() {}

    /** The kinds that can be guessed, the commonest first. */
    public static List<Template.Syntax> all() {
        return HOLES.stream().map(Map.Entry::getKey).toList();
    }

    public static List<Template.Syntax> of(String text) {
        return HOLES.stream()
                .filter(kind -> kind.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .toList();
    }
}
