package com.example.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class ShopTest {
    private static ConfigurableApplicationContext application;

    @BeforeAll
    static void start() {
        application = SpringApplication.run(
                Shop.class,
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--logging.level.root=error",
                "--spring.main.banner-mode=off");
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> post(String json) throws Exception {
        return send(to("/orders")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    private static String order(String channel, int priority, String state) {
        return "{\"channel\":\"%s\",\"priority\":%d,\"state\":\"%s\"}".formatted(channel, priority, state);
    }

    @Test
    void aPropertyIsAKeyOrACodeAndNeverAnOrdinal() {
        assertThat(application.getBean(Usual.class))
                .isEqualTo(new Usual(Channel.WEB_SHOP, Priority.RUSH, State.IN_TRANSIT));
    }

    @ParameterizedTest
    @CsvSource({
        "/channels/web-shop/states/delivered, 1, delivered",
        "/orders?priority=2&state=delivered, 2, delivered",
        "/orders?priority=&state=, 1, in-transit"
    })
    void aUrlHasKeysAndCodes(String path, int priority, String state) throws Exception {
        assertThat(send(to(path)).body()).isEqualTo(order("web-shop", priority, state));
    }

    @Test
    void aBodyHasThemToo() throws Exception {
        assertThat(post(order("phone", 2, "in-transit")).body()).isEqualTo(order("phone", 2, "in-transit"));
        assertThat(post(order("phone", 2, "lost")).statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/channels/fax/states/delivered",
                "/channels/phone/states/lost",
                "/orders?priority=0",
                "/orders?priority=x",
                "/orders?state=lost"
            })
    void unknownInputIsABadRequest(String path) throws Exception {
        assertThat(send(to(path)).statusCode()).isEqualTo(400);
    }
}
