package org.lltq.io.result;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;
import org.lltq.shop.floor.Layout;
import org.lltq.shop.forecast.Experience;
import org.lltq.shop.promise.Standing;

/** Where a shop stands by its history, for a person or a program. */
public record StandingView(Standing standing) {
    private Layout layout() {
        return standing.loads().layout();
    }

    private IntStream listedMachines() {
        return IntStream.range(0, layout().listsCentres() ? layout().size() : 0)
                .filter(centre -> !layout().centre(centre).isOutside());
    }

    public Json json() {
        Shop shop = layout().shop();
        return Json.of("on", standing.on())
                .with("backlog", shop.wholeUnits(standing.backlogHours()))
                .with("backlogHours", standing.backlogHours())
                .with("backlogDays", standing.backlogHours() / shop.hoursPerDay())
                .with("reputation", shop.units(standing.reputationDays()))
                .with("reputationDays", standing.reputationDays())
                .with("openOrders", standing.openOrders())
                .with("lateOrders", standing.lateOrders())
                .with(
                        "deliveriesLearnedFrom",
                        standing.experience().map(Experience::deliveries).orElse(0))
                .with(
                        "workCentres",
                        IntStream.range(0, layout().listsCentres() ? layout().size() : 0)
                                .mapToObj(centre -> Json.of(
                                                "name", layout().centre(centre).name())
                                        .with("outside", layout().centre(centre).isOutside())
                                        .with("backlogHours", standing.backlogHours(centre))
                                        .with("backlogDays", days(centre)))
                                .toList());
    }

    private double days(int centre) {
        return layout().centre(centre).isOutside() ? 0 : standing.backlogHours(centre) / layout().capacity(centre);
    }

    public String text() {
        Shop shop = layout().shop();
        Units units = new Units(Optional.of(shop));
        double backlog = standing.backlogHours() / shop.hoursPerUnit();
        String centres = listedMachines()
                .mapToObj(centre ->
                        Words.printable(layout().centre(centre).name()) + " " + Numbers.fixed(days(centre), 1) + "d")
                .collect(Collectors.joining(", "));
        return "By the order history on " + standing.on() + ": backlog " + units.work(backlog) + " ("
                + units.time(backlog) + "), reputation " + units.time(shop.units(standing.reputationDays()))
                + ".\nOpen orders: " + standing.openOrders() + ", of which " + standing.lateOrders() + " late.\n"
                + (centres.isEmpty() ? "" : "Work at each centre: " + centres + ".\n") + "\n";
    }
}
