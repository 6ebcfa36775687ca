package com.example.web;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** Component scanning finds the generated converters, since they are in this package. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class Shop {
    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args);
    }

    @Bean
    Settings settings(Environment environment) {
        return Settings.load(environment::getProperty);
    }
}
