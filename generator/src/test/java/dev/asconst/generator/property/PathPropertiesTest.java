package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.testing.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must not depend on how a path is spelt, on the goal, or on another environment's file. */
class PathPropertiesTest extends Scratch {
    private static final String MARK = "x7k9q3";
    private static final String BASE =
            "{app: {port: 1, db: {user: u, stripe: s}, servers: [{host: a, stripe: s}], levels: {root: info}}}";
    private static final List<List<String>> PATHS = List.of(
            List.of("app", "db", "user"),
            List.of("app", "db", "stripe"),
            List.of("app", "servers", "0", "host"),
            List.of("app", "servers", "0", "stripe"),
            List.of("app", "levels", "com", "shop"));

    @Property(tries = 40)
    void aPathMeansTheSameHoweverItIsSpelt(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<String> layers = new ArrayList<>();
        for (List<String> path : PATHS) {
            project.file(layers.size() + ".yml", spelt(path, "v" + layers.size(), random));
            layers.add(layers.size() + ".yml");
        }
        String item = pick(random, ".", ".0.", "[0].", ".*.", "[*].");
        project.file("base.yml", BASE)
                .file(
                        "a.yaml",
                        String.join(
                                "\n",
                                random.nextBoolean()
                                        ? "$from: [base.yml, " + String.join(", ", layers) + "]"
                                        : "$from: base.yml\n$overrides: " + layers,
                                "$expand: true",
                                "$except: [app.db.stripe, 'app.servers" + item + "stripe']",
                                "$types: {app.levels: map<string>}",
                                "first: ${app.servers" + pick(random, ".0", "[0]") + ".host}"));

        assertThat(project.dataOf("A"))
                .hasToString(
                        "{app={port=1, db={user=v0}, servers=[{host=v2}], levels={root=info, com.shop=v4}}, first=v2}");
    }

    @Property(tries = 25)
    void aDroppedOrSecretValueIsInNoFileAndNoMessage(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        String port = pick(random, "2", "2", "eighty", "[1", "'${missing:x}'", "2, app.port: 3");
        String layer = spelt(PATHS.get(random.nextBoolean() ? 1 : 3), MARK, random);
        String password = pick(random, "", "", "password: ${PW:none}", "password: a-${PW}\n$types: {password: int}");
        project.file("base.yml", BASE)
                .file(
                        "env/" + pick(random, "dev", "prod") + ".yml",
                        layer.substring(0, layer.length() - 1) + ", app.port: " + port + "}")
                .file(
                        "a.yaml",
                        "$config: true\n$from: base.yml\n$overrides: env/${env:dev}.yml\n"
                                + "$except: [app.db.stripe, app.servers.stripe]\n" + password);
        Request request = project.request().properties(Map.of("PW", MARK)).build();

        for (Function<Request, Result> goal :
                List.<Function<Request, Result>>of(Asconst::generate, Asconst::typescript, Asconst::compare)) {
            Result result = goal.apply(request);
            assertThat(result.succeeded())
                    .as("%s", result.problems())
                    .isEqualTo(port.equals("2") && password.isEmpty());
            assertThat(result.problems() + result.summary()).doesNotContain(MARK);
            assertThat(Project.filesBelow(root))
                    .filteredOn(file -> !file.startsWith(project.in()))
                    .noneMatch(file -> Project.read(file).contains(MARK));
        }
    }

    @Property(tries = 40)
    void anEnvironmentsOutputIsTheSameWhateverTheOthersHold(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        project.file("a.yaml", """
                $expand: true
                $overrides: env/${env:dev}.yml
                $types: {levels: map<string>}
                debug: false
                proxy: ~
                tags: [a]
                levels: {root: info}
                primary: {host: localhost, port: 1}
                replica: ${primary}
                """).file("env/dev.yml", overrides(random));
        assertThat(project.generate().problems()).isEmpty();
        Map<String, String> alone = project.sources();

        project.file("env/prod.yml", overrides(random)).file("env/test.yml", overrides(random));

        assertThat(project.generate().problems()).isEmpty();
        assertThat(project.sources()).isEqualTo(alone);
    }

    private static String overrides(Random random) {
        return String.join(
                "\n",
                pick(random, "", "debug: yes", "# Why.\ndebug: true"),
                pick(random, "", "proxy: p", "proxy: ${PROXY:8080}"),
                pick(random, "", "tags: a,b", "tags: []"),
                pick(random, "", "levels: {}", "levels.com.shop: debug"),
                pick(random, "", "primary.host: db", "primary: {port: '2'}"),
                pick(random, "", "replica.port: 3"));
    }

    /** A mapping with one value, in which each step is nested, dotted or an index in brackets. */
    private static String spelt(List<String> path, String value, Random random) {
        StringBuilder yaml = new StringBuilder("{'" + path.get(0));
        StringBuilder end = new StringBuilder("}");
        for (String step : path.subList(1, path.size())) {
            if (step.equals("0")) {
                yaml.append(pick(random, ".0", "[0]"));
            } else if (random.nextBoolean()) {
                yaml.append('.').append(step);
            } else {
                yaml.append("': {'").append(step);
                end.append('}');
            }
        }
        return yaml + "': " + value + end;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
