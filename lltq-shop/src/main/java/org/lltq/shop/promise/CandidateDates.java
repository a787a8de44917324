package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.shop.regression.Bisection;

/** The dates that may be promised: the scenario's lead times, and their steps continued as far as the order may need. */
final class CandidateDates {
    private static final int MOST_BEYOND = 400;
    private static final double SLACK = 1e-9;

    private final LeadTimeGrid grid;
    private final Shop shop;
    private final CompletionForecast forecast;
    private final List<LocalDate> rising;
    private final UnaryOperator<LocalDate> lastAlike;
    final SafetyFloor floor;

    /** The position of the first date that meets the floor. */
    final int firstAllowed;

    /** The dates reach at least to a safe one. Those that meet the {@code floor} are allowed. */
    CandidateDates(
            Scenario scenario, CompletionForecast forecast, SafetyFloor floor, UnaryOperator<LocalDate> lastAlike) {
        this.floor = floor;
        this.lastAlike = lastAlike;
        this.forecast = forecast;
        grid = scenario.leadTime();
        shop = scenario.shop().orElseThrow();
        long last = firstStepOn(forecast.safeDate(floor.safe()));
        long first = Math.max(grid.count(), firstStepOn(forecast.doneBy(0, 0)));
        long stride = Math.max(1, (last - first) / MOST_BEYOND);
        LongStream beyond = LongStream.iterate(last, step -> step >= first, step -> step - stride);
        rising = LongStream.concat(LongStream.range(0, grid.count()), beyond.sorted())
                .mapToObj(step -> forecast.dateAfter(shop.days(grid.min() + (double) step * grid.step())))
                .map(lastAlike)
                .distinct()
                .toList();
        firstAllowed = firstWithChance(floor.chance());
    }

    LocalDate earliestSafe() {
        return at(firstWithChance(floor.safe()));
    }

    /** Returns the first step of the lead-time grid, continued without end, whose date is this one or later. */
    private long firstStepOn(LocalDate date) {
        return (long) Math.max(
                0,
                Math.floor((shop.units(forecast.daysTo(date.minusDays(1)) + 2 * SLACK) - grid.min()) / grid.step())
                        + 1);
    }

    LocalDate lastAlike(LocalDate date) {
        return lastAlike.apply(date);
    }

    int size() {
        return rising.size();
    }

    LocalDate at(int position) {
        return rising.get(position);
    }

    boolean allows(LocalDate date) {
        return date.isAfter(last()) || positionOf(lastAlike.apply(date)) >= firstAllowed;
    }

    /** Tells whether a date can be weighed: from the first working day to ten years past the last candidate. */
    boolean isWithinReach(LocalDate date) {
        return !date.isBefore(forecast.dateAfter(0)) && !date.isAfter(last().plusYears(10));
    }

    LocalDate last() {
        return at(size() - 1);
    }

    /** Returns a date's position, or a negative number. */
    int positionOf(LocalDate date) {
        return Collections.binarySearch(rising, date);
    }

    /** Returns the position of the first date that holds with this chance, or of the last. */
    int firstWithChance(double chance) {
        return Bisection.first(size() - 1, position -> forecast.holds(at(position), chance));
    }

    /** Returns the longest lead time that falls on a date: one of the grid's, if any does. */
    int leadTime(LocalDate date) {
        double longest = Math.floor(shop.units(forecast.daysTo(date)) + 1e-6);
        double onGrid = grid.min() + Math.floor((longest - grid.min()) / grid.step()) * grid.step();
        return (int)
                (onGrid >= grid.min() && forecast.dateAfter(shop.days(onGrid)).equals(date) ? onGrid : longest);
    }
}
