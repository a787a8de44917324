package org.lltq.report.result;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.promise.ShopState;

/** Where a shop stands by its history, for a person or a program. */
public record ShopStateView(ShopState shopState) {
    private ShopLayout layout() {
        return shopState.loads().layout();
    }

    private IntStream listedMachines() {
        return IntStream.range(0, layout().listsCentres() ? layout().size() : 0)
                .filter(centre -> !layout().centre(centre).isOutside());
    }

    public Json json() {
        Shop shop = layout().shop();
        return Json.of("on", shopState.on())
                .with("backlog", shop.wholeUnits(shopState.backlogHours()))
                .with("backlogHours", shopState.backlogHours())
                .with("backlogDays", shopState.backlogHours() / shop.hoursPerDay())
                .with("reputation", shop.units(shopState.reputationDays()))
                .with("reputationDays", shopState.reputationDays())
                .with("openOrders", shopState.openOrders())
                .with("lateOrders", shopState.lateOrders())
                .with("deliveriesLearnedFrom", shopState.forecaster().deliveries())
                .with("forecastBasis", shopState.forecaster().basis())
                .with(
                        "workCentres",
                        IntStream.range(0, layout().listsCentres() ? layout().size() : 0)
                                .mapToObj(centre -> Json.of(
                                                "name", layout().centre(centre).name())
                                        .with("outside", layout().centre(centre).isOutside())
                                        .with(
                                                "machines",
                                                layout().centre(centre).machines())
                                        .with("backlogHours", shopState.backlogHours(centre))
                                        .with("backlogDays", days(centre)))
                                .toList());
    }

    private double days(int centre) {
        return layout().centre(centre).isOutside() ? 0 : shopState.backlogHours(centre) / layout().capacity(centre);
    }

    public String text() {
        Shop shop = layout().shop();
        Units units = new Units(Optional.of(shop));
        double backlog = shopState.backlogHours() / shop.hoursPerUnit();
        String centres = listedMachines()
                .mapToObj(centre ->
                        UserText.printable(layout().centre(centre).name()) + " " + Numbers.fixed(days(centre), 1) + "d")
                .collect(Collectors.joining(", "));
        return "By the order history on " + shopState.on() + ": backlog " + units.work(backlog) + " ("
                + units.time(backlog) + "), reputation " + units.time(shop.units(shopState.reputationDays()))
                + ".\nOpen orders: " + shopState.openOrders() + ", of which " + shopState.lateOrders() + " late.\n"
                + (centres.isEmpty() ? "" : "Work at each centre: " + centres + ".\n") + "\n";
    }
}
