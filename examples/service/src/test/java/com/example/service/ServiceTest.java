package com.example.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Builds the jar once, and starts it as it would be started in each environment. */
class ServiceTest {
    private static final String JAR = "target/service.jar";

    private final List<Process> started = new ArrayList<>();

    @BeforeAll
    static void buildTheJar() {
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cfe", JAR, Service.class.getName(), "-C", "target/classes", ".");
        assertThat(status).isZero();
    }

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", JAR);
        builder.environment().keySet().removeAll(List.of("APP_ENV", "API_KEY"));
        builder.environment().putAll(variables);
        builder.environment().put("PORT", "0");
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static String ask(String greeting, String key) throws Exception {
        URI uri = URI.create("http://localhost:" + greeting.replaceFirst(".* ", ""));
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(uri).header("Authorization", key).build(),
                        HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " " + response.body()
                + response.headers().allValues("Cache-Control");
    }

    @Test
    void aDeveloperSetsNothing() throws Exception {
        String greeting = start(Map.of()).inputReader().readLine();

        assertThat(ask(greeting, "letmein")).isEqualTo("200 dev[max-age=0]");
    }

    @Test
    void productionHasItsOwnValuesAndPrintsNoSecret() throws Exception {
        String greeting = start(Map.of("APP_ENV", "prod", "API_KEY", "not-a-real-one"))
                .inputReader()
                .readLine();

        assertThat(greeting).contains("apiKey=***").doesNotContain("not-a-real-one");
        assertThat(ask(greeting, "not-a-real-one")).isEqualTo("200 prod[max-age=300]");
        assertThat(ask(greeting, "letmein")).startsWith("401");
    }

    @Test
    void productionDoesNotStartWithoutItsSecret() throws Exception {
        Process process = start(Map.of("APP_ENV", "prod"));

        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("API_KEY must be set: api-key takes a text");
        assertThat(process.waitFor()).isNotZero();
    }
}
