package dev.asconst.generator.internal.java.names;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every type of the JDK that generated code may name, by its simple name. */
public final class JdkNames {
    public static final String JAVA_LANG = "java.lang";
    private static final Map<String, String> PACKAGES = new HashMap<>();

    static {
        add(
                JAVA_LANG,
                "Boolean Deprecated Double Enum IllegalArgumentException IllegalStateException Integer Long "
                        + "Object Override");
        add(JAVA_LANG, "SafeVarargs String SuppressWarnings");
        add("java.io", "IOException Serializable");
        add("java.math", "BigDecimal BigInteger");
        add("java.net", "URI");
        add("java.time", "Duration Instant LocalDate");
        add(
                "java.util",
                "ArrayList Arrays Collection Collections HashMap LinkedHashMap LinkedHashSet List Locale Map Objects");
        add("java.util", "Optional Set UUID");
        add("java.util.regex", "Pattern");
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
