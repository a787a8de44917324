package org.lltq.server.book;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.WorkingHours;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/**
 * The new names of work centres, and all that has to follow them.
 *
 * @param names by the old name, in lower case
 */
public record CentreRenames(Map<String, String> names) {
    public static final CentreRenames NONE = new CentreRenames(Map.of());

    /** Guesses the renames: a centre that is gone was renamed if a new centre of the same kind has its position. */
    public static CentreRenames between(Shop earlier, Shop present) {
        List<WorkCentre> was = earlier.workflow().workCentres();
        List<WorkCentre> is = present.workflow().workCentres();
        Map<String, String> names = new HashMap<>();
        for (int at = 0; at < Math.min(was.size(), is.size()); at++) {
            if (!has(is, was.get(at).name())
                    && !has(was, is.get(at).name())
                    && was.get(at).isOutside() == is.get(at).isOutside()) {
                names.put(
                        was.get(at).name().toLowerCase(Locale.ROOT), is.get(at).name());
            }
        }
        return new CentreRenames(names);
    }

    private static boolean has(List<WorkCentre> centres, String name) {
        return centres.stream().anyMatch(centre -> centre.name().equalsIgnoreCase(name));
    }

    /** Returns these renames and later ones together, without the old names that the shop uses again. */
    public CentreRenames then(CentreRenames later, Shop shop) {
        Map<String, String> all = new TreeMap<>(later.names);
        names.forEach((old, name) -> all.putIfAbsent(old, later.of(name)));
        all.keySet().removeIf(old -> has(shop.workflow().workCentres(), old));
        return new CentreRenames(all);
    }

    public String of(String centre) {
        return names.getOrDefault(centre.toLowerCase(Locale.ROOT), centre);
    }

    private List<Operation> ofRoute(List<Operation> route) {
        return route.stream()
                .map(step -> new Operation(of(step.workCentre()), step.hours(), step.outsideDays(), step.line()))
                .toList();
    }

    public Order of(Order order) {
        return names.isEmpty()
                ? order
                : order.toBuilder().route(ofRoute(order.route())).build();
    }

    public BookEntry of(BookEntry entry) {
        return entry.with(
                entry.marked(),
                of(entry.order()),
                entry.trail()
                        .withMoves(entry.trail().moves().stream()
                                .map(move -> new FloorEvent(move.on(), move.turn(), move.kind(), ofRoute(move.work())))
                                .toList()));
    }

    Part of(Part part) {
        return new Part(
                part.name(),
                part.description(),
                part.operations().stream()
                        .map(step -> new Part.Step(
                                of(step.workCentre()),
                                step.setupHours(),
                                step.hoursPerPiece(),
                                step.outsideDays(),
                                step.description()))
                        .toList(),
                part.materialDays());
    }

    public CapacityHistory of(CapacityHistory history) {
        return new CapacityHistory(
                history.counts().stream()
                        .map(count -> new BacklogCount(
                                count.on(),
                                count.turn(),
                                count.hours().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                centre -> of(centre.getKey()), Map.Entry::getValue, Double::sum))))
                        .toList(),
                history.eras().stream()
                        .map(era -> new CapacityHistory.Era(era.through(), of(era.shop())))
                        .toList(),
                ofChanges(history.hours()));
    }

    /** Renames the shop's centres, unless that would give two of them the same name. */
    public Shop of(Shop shop) {
        List<WorkCentre> centres = shop.workflow().workCentres().stream()
                .map(centre -> centre.isOutside()
                        ? WorkCentre.outside(of(centre.name()), centre.outsideDays())
                        : WorkCentre.of(of(centre.name()), centre.machines(), centre.hoursPerDay())
                                .withHoursByWeekday(centre.hoursByWeekday()))
                .toList();
        if (names.isEmpty()
                || centres.stream()
                                .map(centre -> centre.name().toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        < centres.size()) {
            return shop;
        }
        WorkingHours hours = shop.workingHours();
        return shop.withWorkingHours(WorkingHours.USUAL)
                .withWorkflow(
                        shop.workflow().withWorkCentres(centres, shop.workflow().dispatch()))
                .withWorkingHours(new WorkingHours(hours.byWeekday(), ofChanges(hours.exceptions())));
    }

    private List<WorkingHours.Change> ofChanges(List<WorkingHours.Change> changes) {
        return changes.stream()
                .map(change -> new WorkingHours.Change(
                        change.from(),
                        change.to(),
                        change.workCentre().map(this::of),
                        change.hours(),
                        change.machines(),
                        change.daysLate()))
                .toList();
    }
}
