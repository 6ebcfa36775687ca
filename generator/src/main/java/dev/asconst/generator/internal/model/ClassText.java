package dev.asconst.generator.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Java class with its type arguments, as {@code $implements} and {@code java<T>} write it: {@code Id<String>}. */
public record ClassText(String name, List<ClassText> arguments) {
    private static final int MAX_TOKENS = 100;
    private static final Pattern TOKEN = Pattern.compile("[<>,?\\[\\]]|[^<>,?\\[\\]\\s]+");

    /** Returns null unless the whole text is one. Whether its names are legal is for the caller to say. */
    public static @Nullable ClassText parse(String text) {
        Deque<String> tokens = new ArrayDeque<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        ClassText type = tokens.size() > MAX_TOKENS ? null : next(tokens);
        return tokens.isEmpty() ? type : null;
    }

    private static @Nullable ClassText next(Deque<String> tokens) {
        String name = tokens.poll();
        if (name == null || "<>,?[]".contains(name)) {
            return null;
        }
        List<ClassText> arguments = new ArrayList<>();
        for (String sign = "<"; sign.equals(tokens.peek()); sign = ",") {
            tokens.pop();
            ClassText argument = next(tokens);
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return arguments.isEmpty() || ">".equals(tokens.poll()) ? new ClassText(name, arguments) : null;
    }
}
