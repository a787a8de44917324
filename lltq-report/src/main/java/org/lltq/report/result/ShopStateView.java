package org.lltq.report.result;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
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

    private IntStream listedCentres() {
        return IntStream.range(0, layout().listsCentres() ? layout().size() : 0);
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
                .with("workCentres", listedCentres().mapToObj(this::json).toList());
    }

    private Json json(int index) {
        WorkCentre centre = layout().centre(index);
        return Json.of("name", centre.name())
                .with("outside", centre.isOutside())
                .with("machines", centre.machines())
                .with("backlogHours", shopState.backlogHours(index))
                .with("backlogDays", days(index));
    }

    private double days(int centre) {
        return layout().centre(centre).isOutside() ? 0 : shopState.backlogHours(centre) / layout().capacity(centre);
    }

    public String text() {
        Shop shop = layout().shop();
        Units units = new Units(Optional.of(shop));
        double backlog = shopState.backlogHours() / shop.hoursPerUnit();
        String centres = listedCentres()
                .filter(centre -> !layout().centre(centre).isOutside())
                .mapToObj(centre ->
                        UserText.printable(layout().centre(centre).name()) + " " + Numbers.fixed(days(centre), 1) + "d")
                .collect(Collectors.joining(", "));
        return "By the order history on " + shopState.on() + ": backlog " + units.work(backlog) + " ("
                + units.time(backlog) + "), reputation " + units.time(shop.units(shopState.reputationDays()))
                + ".\nOpen orders: " + shopState.openOrders() + ", of which " + shopState.lateOrders() + " late.\n"
                + (centres.isEmpty() ? "" : "Work at each centre: " + centres + ".\n") + "\n";
    }
}
