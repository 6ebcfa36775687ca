package com.example.web;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A form with a choice of each type, which redirects to what was chosen. */
@Controller
class OrderForm {
    @GetMapping("/form")
    String show(Model model) {
        model.addAttribute("order", new Orders.Order(Channel.PHONE, Priority.NORMAL, State.IN_TRANSIT));
        model.addAttribute("channels", Channel.all());
        model.addAttribute("priorities", Priority.all());
        model.addAttribute("states", State.all());
        return "form";
    }

    @PostMapping("/form")
    String submit(@ModelAttribute("order") Orders.Order order, RedirectAttributes next) {
        next.addAttribute("channel", order.channel())
                .addAttribute("priority", order.priority())
                .addAttribute("state", order.state());
        return "redirect:/orders";
    }
}
