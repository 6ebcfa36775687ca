package com.example.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

class ShopTest {
    private static ConfigurableApplicationContext application;

    @BeforeAll
    static void start() {
        application = SpringApplication.run(
                Shop.class,
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--shop.most-items=5",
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
    void aLinkReachesItsMappingWithTheSameValue() throws Exception {
        String name = "Åse; & Bo?#+%2E *~";
        assertThat(send(to(Routes.customer(name))).body()).isEqualTo(name);
        assertThat(send(to(Routes.file("/a b/" + name))).body()).isEqualTo("/a b/" + name);
        // Tomcat refuses an encoded slash, so the value reaches no other mapping either.
        assertThat(send(to(Routes.customer("../orders"))).statusCode()).isEqualTo(400);
    }

    @Test
    void theSettingsAreABeanWithSpringsProperties() {
        assertThat(application.getBean(Settings.class).orders())
                .isEqualTo(new Settings.Orders(5, Duration.ofMinutes(15)));
    }

    @Test
    void aPropertyIsBoundAsBootBindsAnEnumAndOnlyThenFallsBack() {
        Clients clients = application.getBean(Clients.class);

        assertThat(clients.access())
                .containsExactly(Access.READ_ONLY, Access.READ_ONLY, Access.FULL, Access.OFF, Access.NONE);
        assertThat(clients.protocol()).isEqualTo(Protocol._1_1);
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

    @ParameterizedTest
    @CsvSource({"true, priority=2&state=in-transit", "false, priority=NORMAL&state=in-transit"})
    void theApplicationsOwnClientGetsBackWhatItSent(boolean knowsConverters, String query) {
        List<String> sent = new ArrayList<>();
        RestClient rest = RestClient.builder()
                .baseUrl(to("").build().uri().toString())
                .requestInterceptor((request, body, next) -> {
                    sent.add(request.getURI().getQuery());
                    return next.execute(request, body);
                })
                .build();
        HttpServiceProxyFactory.Builder factory = HttpServiceProxyFactory.builderFor(RestClientAdapter.create(rest));
        if (knowsConverters) {
            factory.conversionService(application.getBean("mvcConversionService", ConversionService.class));
        }
        OrderClient client = factory.build().createClient(OrderClient.class);

        assertThat(client.inQuery(Priority.NORMAL, State.IN_TRANSIT))
                .isEqualTo(new Orders.Order(Channel.WEB_SHOP, Priority.NORMAL, State.IN_TRANSIT));
        assertThat(client.inPath(Channel.PHONE, State.DELIVERED))
                .isEqualTo(new Orders.Order(Channel.PHONE, Priority.RUSH, State.DELIVERED));
        assertThat(rest.get()
                        .uri("/orders?priority={p}", Priority.NORMAL)
                        .retrieve()
                        .body(String.class))
                .isEqualTo(order("web-shop", 2, "in-transit"));
        assertThat(sent.get(0)).isEqualTo(query);
    }

    @Test
    void aFormIsRenderedAndPostedBackAndRedirects() throws Exception {
        String fields = Pattern.compile("(?s)<select[^>]* name=\"(\\w+)\".*?value=\"([^\"]*)\" selected")
                .matcher(send(to("/form")).body())
                .results()
                .map(select -> select.group(1) + "=" + select.group(2))
                .collect(Collectors.joining("&"));
        assertThat(fields).isEqualTo("channel=phone&priority=normal&state=in-transit");

        String next = send(to("/form")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(fields)))
                .headers()
                .firstValue("Location")
                .orElseThrow();

        assertThat(next).endsWith("/orders?channel=phone&priority=2&state=in-transit");
        assertThat(send(HttpRequest.newBuilder(URI.create(next))).body()).isEqualTo(order("phone", 2, "in-transit"));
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
