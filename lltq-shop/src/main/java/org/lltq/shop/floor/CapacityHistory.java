package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;

/**
 * What happened to a shop apart from its orders.
 *
 * @param eras in order
 * @param hours overtime and breakdowns beyond the scenario's own
 */
public record CapacityHistory(List<BacklogCount> counts, List<Era> eras, List<WorkingHours.Change> hours) {
    public static final CapacityHistory NONE = new CapacityHistory(List.of(), List.of(), List.of());
    /** The first era's calendar is followed this far back. */
    private static final int YEARS_KEPT = 10;

    /** The machines and the calendar that a shop had through a day. */
    public record Era(LocalDate through, Shop shop) {}

    public CapacityHistory {
        counts = counts.stream()
                .distinct()
                .sorted(Comparator.comparing(BacklogCount::on).thenComparingLong(BacklogCount::turn))
                .toList();
        eras = eras.stream()
                .distinct()
                .sorted(Comparator.comparing(Era::through))
                .toList();
        hours = hours.stream().distinct().toList();
    }

    public CapacityHistory plus(CapacityHistory more) {
        return new CapacityHistory(
                Stream.concat(counts.stream(), more.counts.stream()).toList(),
                Stream.concat(eras.stream(), more.eras.stream()).toList(),
                Stream.concat(hours.stream(), more.hours.stream()).toList());
    }

    public CapacityHistory minus(CapacityHistory some) {
        return new CapacityHistory(without(counts, some.counts), without(eras, some.eras), without(hours, some.hours));
    }

    private static <T> List<T> without(List<T> all, List<T> some) {
        Set<T> dropped = Set.copyOf(some);
        return all.stream().filter(each -> !dropped.contains(each)).toList();
    }

    /** Adds a count. It replaces that day's earlier counts of the same work, so that a mistyped one leaves no trace. */
    public CapacityHistory with(BacklogCount count) {
        return new CapacityHistory(
                Stream.concat(counts.stream().filter(earlier -> !count.replaces(earlier)), Stream.of(count))
                        .toList(),
                eras,
                hours);
    }

    public CapacityHistory withHours(List<WorkingHours.Change> all) {
        return new CapacityHistory(counts, eras, all);
    }

    /** Records the earlier shop as an era, if its machines or calendar differ from the present ones. Of several changes on one day, the first stands. */
    public CapacityHistory after(Shop earlier, Shop present, LocalDate through) {
        if (workingParts(earlier).equals(workingParts(present))
                || eras.stream().anyMatch(era -> !era.through.isBefore(through))) {
            return this;
        }
        Shop kept =
                earlier.withHolidays(earlier.holidays().subSet(through.minusYears(YEARS_KEPT), through.plusDays(1)));
        return plus(new CapacityHistory(List.of(), List.of(new Era(through, kept)), List.of()));
    }

    /** Returns the last day on which the shop had another capacity than it has now; the earliest day if it never had. */
    public LocalDate otherCapacityThrough(Shop present) {
        return eras.stream()
                .filter(era -> Math.abs(era.shop.hoursPerDay() / present.hoursPerDay() - 1) > 1e-6)
                .map(Era::through)
                .reduce(LocalDate.MIN, (earlier, later) -> later);
    }

    private static List<Object> workingParts(Shop shop) {
        return List.of(
                shop.hoursPerDay(),
                shop.workdays(),
                shop.holidays(),
                shop.workingHours(),
                shop.workflow().workCentres());
    }

    /** Returns the present shop with the overtime and breakdowns, combined by the rule of {@link Stops}. */
    public Shop applyTo(Shop present) {
        if (hours.isEmpty()) {
            return present;
        }
        List<WorkingHours.Change> own = present.workingHours().exceptions();
        Shop cut = present.withWorkingHours(
                new WorkingHours(present.workingHours().byWeekday(), Stops.cutOut(own, hours)));
        return withExceptions(cut, Stops.cutOut(Stops.cutOut(hours, hours), own));
    }

    /** Returns an era's shop with all overtime and breakdowns, since those may be entered after the era has ended. */
    Shop during(Era era, Shop present) {
        return withExceptions(era.shop, applyTo(present).workingHours().exceptions());
    }

    /** Returns the present shop, with each past day as long as it was then. */
    Shop calendar(Shop present) {
        Shop now = applyTo(present);
        List<WorkingHours.Change> past = new ArrayList<>();
        LocalDate day = eras.isEmpty()
                ? LocalDate.MAX
                : eras.get(0).through.minusYears(YEARS_KEPT).plusDays(1);
        for (Era era : eras) {
            Shop then = during(era, present);
            for (; !day.isAfter(era.through); day = day.plusDays(1)) {
                double share = then.daysWorkedBetween(day.minusDays(1), day);
                if (Math.abs(share - now.daysWorkedBetween(day.minusDays(1), day)) > 1e-9) {
                    past.add(new WorkingHours.Change(day, day, Optional.empty(), share * usualHours(now)));
                }
            }
        }
        return withExceptions(now, past);
    }

    private static double usualHours(Shop shop) {
        LocalDate open = shop.plusWorkingDays(LocalDate.EPOCH, 1);
        return shop.hoursOn(open) / shop.daysWorkedBetween(open.minusDays(1), open);
    }

    private static boolean fits(WorkingHours.Change change, Shop shop) {
        return change.workCentre().isEmpty()
                || shop.workflow().workCentres().stream()
                        .anyMatch(centre -> centre.name()
                                        .equalsIgnoreCase(change.workCentre().get())
                                && centre.isOutside() == change.daysLate().isPresent()
                                && centre.machines() >= change.machines().orElse(0));
    }

    /** Adds changes of hours, but skips those for a centre or a machine that the shop does not have. */
    private static Shop withExceptions(Shop shop, List<WorkingHours.Change> more) {
        if (more.isEmpty()) {
            return shop;
        }
        List<WorkingHours.Change> all = new ArrayList<>(shop.workingHours().exceptions());
        all.removeAll(Set.copyOf(more));
        more.stream().filter(change -> fits(change, shop)).forEach(all::add);
        return shop.withWorkingHours(new WorkingHours(shop.workingHours().byWeekday(), all));
    }
}
