package com.example.web;

import org.springframework.boot.context.properties.ConfigurationProperties;

/** What an order has unless it says otherwise. */
@ConfigurationProperties("shop")
record Usual(Channel channel, Priority priority, State state) {}
