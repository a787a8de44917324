package org.lltq.io.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.orders.Operation;

/** Reads work as a person types it, in hours. At a named centre, a day is that centre's. */
public record WorkParser(Shop shop) {
    /** An outside centre has no hours of its own, so hours there are those of an ordinary working day. */
    private static final double OUTSIDE_HOURS_A_DAY = 8;

    public double hours(String name, String text) {
        return hours(name, text, shop.hoursPerDay());
    }

    private double hours(String name, String text, double hoursPerDay) {
        double units = new Units(Optional.of(
                        hoursPerDay == shop.hoursPerDay() ? shop : shop.withHours(shop.hoursPerUnit(), hoursPerDay)))
                .atLeastZero(name, text);
        // Hours pass through model units, and should come back as they were typed.
        return Math.rint(units * shop.hoursPerUnit() * 1e9) / 1e9;
    }

    private Optional<WorkCentre> machines(String name) {
        return shop.workflow().workCentres().stream()
                .filter(centre -> !centre.isOutside() && centre.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    public boolean isOutside(String name) {
        return shop.workflow().workCentres().stream()
                .anyMatch(centre -> centre.isOutside() && centre.name().equalsIgnoreCase(name.strip()));
    }

    /** Reads one step, in which a day means one machine's day. At an outside centre the size is the step's own duration. An empty size is not known. */
    public Operation operation(String workCentre, String size) {
        if (!size.isBlank() && isOutside(workCentre)) {
            return outside(workCentre, size);
        }
        return new Operation(
                workCentre,
                size.isBlank()
                        ? 0
                        : hours(
                                "size",
                                size,
                                machines(workCentre)
                                        .map(WorkCentre::hoursPerDay)
                                        .orElse(shop.hoursPerDay())));
    }

    /** Reads an outside step. {@code 0h} means its usual length, and only {@code 0d} means no time. */
    private Operation outside(String workCentre, String size) {
        double hours = hours("size", size);
        String typed = size.strip().toLowerCase(Locale.ROOT);
        if (hours == 0 && !typed.matches(".*[\\d\\s][dw][a-z]*")) {
            return new Operation(workCentre, 0);
        }
        double hoursADay = typed.matches(".*h[a-z]*") ? OUTSIDE_HOURS_A_DAY : shop.hoursPerDay();
        return Operation.outside(workCentre, Math.rint(1e6 * hours / hoursADay) / 1e6);
    }

    /** Splits a route such as {@code saw=2h,mill=8h,plating} into each step's centre and size. */
    public static List<Map.Entry<String, String>> steps(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(step -> step.split("=", 2))
                .map(parts -> {
                    if (parts[0].isBlank()) {
                        throw Refusal.of("route", Message.of("routeStepUnnamed", text));
                    }
                    return Map.entry(parts[0], parts.length == 2 ? parts[1] : "");
                })
                .toList();
    }

    /** Reads a backlog such as {@code 6d} or {@code mill=40h,saw=1d}, by centre; the empty name is the whole shop. */
    public Map<String, Double> backlog(String text) {
        if (!text.contains("=")) {
            return text.isEmpty() ? Map.of() : Map.of("", hours("backlog", text));
        }
        Map<String, Double> hours = new HashMap<>();
        List<String> names = shop.workflow().workCentres().stream()
                .filter(each -> !each.isOutside())
                .map(WorkCentre::name)
                .toList();
        for (String part : text.split(",", -1)) {
            String[] sides = part.split("=", 2);
            WorkCentre centre = machines(sides[0])
                    .filter(found -> sides.length == 2)
                    .orElseThrow(() -> Refusal.of(
                            "backlog",
                            names.isEmpty()
                                    ? Message.of("backlogWithoutCentres", part)
                                    : Message.of("backlogPartUnknown", part, UserText.suggest(sides[0], names))));
            hours.put(centre.name(), hours("backlog", sides[1], centre.machines() * centre.hoursPerDay()));
        }
        return hours;
    }
}
