package com.example.bench;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How long a fresh JVM takes to load 50 settings: as a record, with Typesafe Config, and with Boot's Binder. */
public final class SettingsStartUp {
    private static final List<String> VALUES = List.of("8080", "text", "5s", "true", "10MB");
    private static final String BOOT = """
            import java.time.Duration;
            import org.springframework.boot.context.properties.bind.Binder;
            import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
            import org.springframework.boot.env.YamlPropertySourceLoader;
            import org.springframework.core.env.StandardEnvironment;
            import org.springframework.core.io.ClassPathResource;
            import org.springframework.util.unit.DataSize;

            public class Load {
                record S(int k0, String k1, Duration k2, boolean k3, DataSize k4) {}
                record All(S s0, S s1, S s2, S s3, S s4, S s5, S s6, S s7, S s8, S s9) {}

                static Object load() throws Exception {
                    StandardEnvironment environment = new StandardEnvironment();
                    new YamlPropertySourceLoader().load("data", new ClassPathResource("data.yml"))
                            .forEach(environment.getPropertySources()::addLast);
                    ConfigurationPropertySources.attach(environment);
                    return Binder.get(environment).bind("", All.class).get().s9().k2();
                }
            }
            """;
    private static final String TYPESAFE = """
            import com.typesafe.config.Config;
            import com.typesafe.config.ConfigFactory;

            public class Load {
                static Object load() {
                    Config all = ConfigFactory.load();
                    Object[] values = null;
                    for (int s = 0; s < 10; s++) {
                        Config one = all.getConfig("s".concat(Integer.toString(s)));
                        values = new Object[] {one.getInt("k0"), one.getString("k1"), one.getDuration("k2"),
                            one.getBoolean("k3"), one.getBytes("k4")};
                    }
                    return values[2];
                }
            }
            """;
    private static final String RECORD = """
            public class Load {
                static Object load() {
                    return constants.Settings.load().s9().k2();
                }
            }
            """;

    private SettingsStartUp() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Files.createTempDirectory("asconst-settings");
        Map<String, String> classPaths = new LinkedHashMap<>();
        classPaths.put("record", jar(root.resolve("record"), RECORD, ""));
        classPaths.put("Typesafe Config", jar(root.resolve("typesafe"), TYPESAFE, "config-.*"));
        classPaths.put("Boot's Binder", jar(root.resolve("boot"), BOOT, "spring-.*|snakeyaml-[0-9].*"));
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < StartUp.ROUNDS; round++) {
            for (Map.Entry<String, String> each : classPaths.entrySet()) {
                List<String> printed = Harness.run(root, Harness.java(), "-cp", each.getValue(), "Probe")
                        .lines()
                        .toList();
                if (!printed.get(1).equals("PT5S")) {
                    throw new IllegalStateException(each.getKey() + " has loaded " + printed);
                }
                times.computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                        .add(Long.parseLong(printed.get(0)) / 1e6);
            }
        }
        double record = Harness.median(times.values().iterator().next());
        Harness.print("Medians of %d fresh JVMs", StartUp.ROUNDS);
        times.forEach((name, each) -> Harness.print(
                "%-16s %7.1f ms %6.1f times as long", name, Harness.median(each), Harness.median(each) / record));
        Harness.delete(root);
    }

    /** Ten sections of five settings. One in each section, of every type in turn, is a variable with a default. */
    private static String settings(boolean isHocon) {
        return Harness.lines(50, n -> {
            String key = "s" + n / 5 + ".k" + n % 5 + ": ";
            String value = VALUES.get(n % 5);
            if (n % 5 != n / 5 % 5) {
                return key + value;
            }
            return isHocon ? key + value + "\n" + key + "${?V" + n + "}" : key + "${V" + n + ":" + value + "}";
        });
    }

    /** Returns the class path, which has the libraries whose files match. */
    private static String jar(Path folder, String load, String libraries) throws IOException {
        String classPath = Stream.concat(
                        Stream.of(folder + ".jar"),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(entry -> new File(entry).getName().matches(libraries)))
                .collect(Collectors.joining(File.pathSeparator));
        Harness.write(folder.resolve("classes/application.conf"), settings(true));
        Harness.write(folder.resolve("classes/data.yml"), settings(false));
        Harness.write(folder.resolve("settings.yaml"), "$style: record\n" + settings(false));
        Harness.write(folder.resolve("Load.java"), load);
        Harness.write(folder.resolve("Probe.java"), StartUp.PROBE.formatted("Load.load()"));
        List<String> javac = new ArrayList<>(List.of(
                "-parameters",
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                folder + "/classes",
                folder + "/Load.java",
                folder + "/Probe.java"));
        Asconst.generate(Request.builder(List.of(folder.resolve("settings.yaml")), folder.resolve("out"))
                        .build())
                .changed()
                .forEach(file -> javac.add(file.toString()));
        StartUp.tool("javac", javac);
        StartUp.tool("jar", List.of("cf", folder + ".jar", "-C", folder + "/classes", "."));
        return classPath;
    }
}
