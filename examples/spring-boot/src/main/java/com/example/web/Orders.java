package com.example.web;

import java.util.Optional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Orders {
    public record Order(Channel channel, Priority priority, State state) {}

    private final Usual usual;

    Orders(Usual usual) {
        this.usual = usual;
    }

    @GetMapping("/channels/{channel}/states/{state}")
    Order inPath(@PathVariable("channel") Channel channel, @PathVariable("state") State state) {
        return new Order(channel, usual.priority(), state);
    }

    @GetMapping("/orders")
    Order inQuery(
            @RequestParam("channel") Optional<Channel> channel,
            @RequestParam("priority") Optional<Priority> priority,
            @RequestParam("state") Optional<State> state) {
        return new Order(
                channel.orElse(usual.channel()), priority.orElse(usual.priority()), state.orElse(usual.state()));
    }

    @PostMapping("/orders")
    Order inBody(@RequestBody Order order) {
        return order;
    }
}
