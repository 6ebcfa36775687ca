package com.example.web;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** Settings that are spelt as people spell them in application.yml. */
@ConfigurationProperties("clients")
record Clients(List<Access> access, Protocol protocol) {}
