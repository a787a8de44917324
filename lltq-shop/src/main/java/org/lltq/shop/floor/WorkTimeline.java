package org.lltq.shop.floor;

import java.time.LocalDate;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;

/**
 * Time as usual days' worth of work, and what one machine gets done in it. A date is the moment at its end. A machine's
 * hours on a day when the rest of the shop is closed count on the next working day.
 */
public final class WorkTimeline {
    private static final LocalDate ORIGIN = LocalDate.EPOCH;
    private static final double SLACK = 1e-9;

    private final Shop shop;
    private final boolean even;

    WorkTimeline(Shop shop) {
        this.shop = shop;
        even = isEven(shop);
    }

    /** Tells whether all working days are alike, for a shop and for every machine. */
    static boolean isEven(Shop shop) {
        return shop.workingHours().equals(WorkingHours.USUAL)
                && shop.workflow().workCentres().stream()
                        .allMatch(centre -> centre.hoursByWeekday().isEmpty());
    }

    boolean isEven() {
        return even;
    }

    /** A closed day has the time of the working day before it. */
    public double time(LocalDate date) {
        return shop.daysWorkedBetween(ORIGIN, date);
    }

    /** Returns the working day in which a moment falls. */
    public LocalDate date(double time) {
        return shop.afterDaysWorked(ORIGIN, time);
    }

    /** Returns the end of that day. */
    public double dayEnd(double time) {
        return even || time > ShopLayout.LATEST ? Math.ceil(time - SLACK) : time(date(time));
    }

    public double nearestDayEnd(double time) {
        if (even || Math.abs(time) > ShopLayout.LATEST) {
            return Math.rint(time);
        }
        LocalDate day = date(time);
        double before = time(day.minusDays(1));
        return time - before < time(day) - time ? before : time(day);
    }

    /** Returns the usual days that a machine with this calendar has worked by a moment. */
    double worked(Shop machine, double time) {
        LocalDate day = date(time);
        double before = time(day.minusDays(1));
        double start = machine.daysWorkedBetween(ORIGIN, date(before));
        return start + (time - before) / (time(day) - before) * (machine.daysWorkedBetween(ORIGIN, day) - start);
    }

    double whenWorkedThrough(Shop machine, LocalDate date) {
        return whenWorked(machine, machine.daysWorkedBetween(ORIGIN, date));
    }

    /** The inverse of {@link #worked}. */
    double whenWorked(Shop machine, double days) {
        LocalDate day = shop.plusWorkingDays(machine.afterDaysWorked(ORIGIN, days), 0);
        double before = time(day.minusDays(1));
        double start = machine.daysWorkedBetween(ORIGIN, date(before));
        return before
                + Math.min(1, (days - start) / (machine.daysWorkedBetween(ORIGIN, day) - start)) * (time(day) - before);
    }

    /** Returns the first working day, from a request on, by which so many days have been worked. */
    public static LocalDate dateAfter(Shop shop, LocalDate from, double days) {
        LocalDate worked = shop.afterDaysWorked(from, days);
        return worked.isAfter(from) ? worked : shop.plusWorkingDays(from, 0);
    }
}
