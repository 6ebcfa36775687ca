package com.example.web;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Each route's constant is its mapping, and its method makes a link to it. */
@RestController
public class Pages {
    @GetMapping(Routes.CUSTOMER)
    String customer(@PathVariable("name") String name) {
        return name;
    }

    @GetMapping(Routes.FILE)
    String file(@PathVariable("path") String path) {
        return path;
    }
}
