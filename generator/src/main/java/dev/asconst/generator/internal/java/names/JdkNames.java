package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.ScalarType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every type of the JDK that generated code may name, by its simple name. */
public final class JdkNames {
    public static final String JAVA_LANG = "java.lang";
    private static final Map<String, String> PACKAGES = new HashMap<>();

    static {
        for (ScalarType type : ScalarType.values()) {
            Class<?> known = JdkTypes.boxed(type);
            PACKAGES.put(known.getSimpleName(), known.getPackageName());
        }
        add(JAVA_LANG, "Deprecated Enum IllegalArgumentException IllegalStateException Override SafeVarargs");
        add(JAVA_LANG, "Character RuntimeException StringBuilder SuppressWarnings System");
        add("java.io", "IOException Serializable");
        add("java.math", "MathContext");
        add("java.text", "MessageFormat");
        add("java.time", "OffsetDateTime");
        add("java.util.function", "Function UnaryOperator");
        add("java.util.regex", "Matcher");
        add("java.nio.charset", "StandardCharsets");
        add("java.util", "ArrayList Arrays Collection Collections HashMap LinkedHashMap LinkedHashSet List");
        add("java.util", "Map Objects Optional Set StringJoiner");
        add("java.net", "URLEncoder");
    }

    private JdkNames() {}

    private static void add(String packageName, String names) {
        for (String name : names.split(" ")) {
            PACKAGES.put(name, packageName);
        }
    }

    public static @Nullable String packageOf(String simple) {
        return PACKAGES.get(simple);
    }
}
