package com.example.web;

import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.service.annotation.GetExchange;

/** The application's own client for {@link Orders}. */
interface OrderClient {
    @GetExchange("/channels/{channel}/states/{state}")
    Orders.Order inPath(@PathVariable("channel") Channel channel, @PathVariable("state") State state);

    @GetExchange("/orders")
    Orders.Order inQuery(@RequestParam("priority") Priority priority, @RequestParam("state") State state);
}
