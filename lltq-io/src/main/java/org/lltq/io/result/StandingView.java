package org.lltq.io.result;

import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.api.log.Standing;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;

/** Where a shop stands by its history, for a person or a program. */
public record StandingView(Standing standing, Shop shop) {
    public Json json() {
        return Json.of("on", standing.on())
                .with("backlog", shop.wholeUnits(standing.backlogHours()))
                .with("backlogHours", standing.backlogHours())
                .with("backlogDays", standing.backlogHours() / shop.hoursPerDay())
                .with("reputation", shop.units(standing.reputationDays()))
                .with("reputationDays", standing.reputationDays())
                .with("openOrders", standing.openOrders())
                .with("lateOrders", standing.lateOrders());
    }

    public String text() {
        Units units = new Units(Optional.of(shop));
        double backlog = standing.backlogHours() / shop.hoursPerUnit();
        String doubt = standing.doneOnPaper() == 0
                ? ""
                : "The queue should have finished " + standing.doneOnPaper()
                        + " of them; if their work is still on the floor, give --backlog.\n";
        return "By the order history on " + standing.on() + ": backlog " + units.work(backlog) + " ("
                + units.time(backlog) + "), reputation " + units.time(shop.units(standing.reputationDays()))
                + ".\nOpen orders: " + standing.openOrders() + ", of which " + standing.lateOrders() + " late.\n"
                + doubt + "\n";
    }
}
