package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lltq.shop.orders.Line;
import org.lltq.shop.regression.Statistics;

/**
 * The lines of an order that have promises or deliveries of their own.
 *
 * @param daysLate the most working days by which a delivered line missed its own promise; an order without lines counts as one
 */
public record Releases(List<Release> lines, double daysLate) {
    /** Shared by most orders, which have no lines and were not late. */
    private static final Releases PLAIN = new Releases(List.of(), 0);

    /**
     * One part of the order, with its share of the order's hours.
     *
     * @param line the position of the line whose pieces these are, if it is known
     */
    public record Release(double share, double due, int deliveredOn, OptionalInt line, double pieces) {}

    static Releases of(
            ShopLayout layout, List<Line> lines, Optional<LocalDate> promised, Optional<LocalDate> delivered) {
        if (lines.isEmpty()) {
            double late = daysLate(layout, promised, delivered);
            return late == 0 ? PLAIN : new Releases(List.of(), late);
        }
        double hours = Statistics.sum(lines, Line::hours);
        double pieces = Statistics.sum(lines, Line::pieces);
        return new Releases(
                lines.stream()
                        .map(line -> new Release(
                                hours > 0
                                        ? line.hours() / hours
                                        : pieces > 0 ? line.pieces() / pieces : 1.0 / lines.size(),
                                OrderTimes.of(line.promised().or(() -> promised), layout),
                                OrderDays.of(line.delivered()),
                                line.lineItem(),
                                line.pieces()))
                        .toList(),
                lines.stream()
                        .mapToDouble(line -> daysLate(layout, line.promised(), line.delivered()))
                        .reduce(0, Math::max));
    }

    /** A later date is late, even across a weekend alone. */
    private static double daysLate(ShopLayout layout, Optional<LocalDate> promised, Optional<LocalDate> delivered) {
        if (promised.isEmpty() || delivered.isEmpty() || !delivered.get().isAfter(promised.get())) {
            return 0;
        }
        double days = layout.time(delivered.get()) - layout.time(promised.get());
        return days < 1e-9 ? 1 : days;
    }

    boolean namesLines() {
        return lines.stream().anyMatch(release -> release.line.isPresent());
    }

    /** Returns the share of one line's work that is not delivered by a day. Deliveries that name no line count for all alike. */
    double shareLeft(int day, int line) {
        if (!namesLines()) {
            return shareLeft(day);
        }
        List<Release> own = lines.stream()
                .filter(release -> release.line.equals(OptionalInt.of(line)))
                .toList();
        double pieces = Statistics.sum(own, Release::pieces);
        return pieces == 0
                ? 1
                : Statistics.sum(own, release -> release.deliveredOn > day ? release.pieces : 0) / pieces;
    }

    /** Returns the share of the order's hours that no line delivered by a day accounts for. */
    double shareLeft(int day) {
        return 1
                - lines.stream()
                        .filter(line -> line.deliveredOn <= day)
                        .mapToDouble(Release::share)
                        .sum();
    }
}
