package com.example.service;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;

/** Tells a caller that has the key which environment it has reached. */
public final class Service {
    private final Settings settings;

    private Service(Settings settings) {
        this.settings = settings;
    }

    public static void main(String[] args) throws IOException {
        Settings settings = Settings.load();
        HttpServer server = HttpServer.create(
                new InetSocketAddress(
                        InetAddress.getLoopbackAddress(), settings.http().port()),
                0);
        server.createContext("/", new Service(settings)::answer);
        server.start();
        System.out.println(
                "Started with " + settings + " on port " + server.getAddress().getPort());
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!settings.apiKey().equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            exchange.getResponseHeaders()
                    .add(
                            "Cache-Control",
                            "max-age=" + settings.http().cacheTime().toSeconds());
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(settings.environment().getBytes(StandardCharsets.UTF_8));
        }
    }
}
