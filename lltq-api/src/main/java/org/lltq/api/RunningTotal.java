package org.lltq.api;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/** A sum over days, each of which adds its weekday's amount or a special one of its own. */
final class RunningTotal {
    /** Totals are large, so their differences carry rounding. */
    private static final double SLACK = 1e-9;
    /** 1970-01-01, epoch day 0, was a Thursday. */
    private static final int DAYS_SINCE_MONDAY = 3;

    private final double[] byWeekday;
    private final double[] weekUpTo = new double[7];
    private final long[] specialDays;
    private final double[] specialAmounts;
    /** Entry n is what the first n special days add beyond their weekdays' amounts. */
    private final double[] extra;

    /** Takes the amounts from Monday on, of which one must be above 0. */
    RunningTotal(double[] byWeekday, SortedMap<LocalDate, Double> special) {
        this.byWeekday = byWeekday;
        for (int day = 0; day < 7; day++) {
            weekUpTo[day] = (day == 0 ? 0 : weekUpTo[day - 1]) + byWeekday[day];
        }
        specialDays = new long[special.size()];
        specialAmounts = new double[special.size()];
        extra = new double[special.size() + 1];
        int at = 0;
        for (Map.Entry<LocalDate, Double> day : special.entrySet()) {
            specialDays[at] = day.getKey().toEpochDay();
            specialAmounts[at] = day.getValue();
            extra[at + 1] = extra[at]
                    + day.getValue()
                    - byWeekday[day.getKey().getDayOfWeek().ordinal()];
            at++;
        }
    }

    double perWeek() {
        return weekUpTo[6];
    }

    double on(long epochDay) {
        int found = Arrays.binarySearch(specialDays, epochDay);
        return found >= 0 ? specialAmounts[found] : byWeekday[Math.floorMod(epochDay + DAYS_SINCE_MONDAY, 7)];
    }

    double through(long epochDay) {
        long sinceMonday = epochDay + DAYS_SINCE_MONDAY;
        int found = Arrays.binarySearch(specialDays, epochDay);
        return Math.floorDiv(sinceMonday, 7) * perWeek()
                + weekUpTo[Math.floorMod(sinceMonday, 7)]
                + extra[found >= 0 ? found + 1 : -found - 1];
    }

    /** Returns the first day by whose end the total has reached an amount: a guess, widened by doubling, and then halved. */
    long firstReaching(double total) {
        double wanted = total - SLACK - Math.ulp(total);
        long high = (long) (wanted * 7 / perWeek());
        high += (long) ((wanted - through(high)) * 7 / perWeek());
        long low = high - 1;
        for (long step = 2; through(high) < wanted; step *= 2) {
            low = high;
            high += step;
        }
        for (long step = 2; through(low) >= wanted; step *= 2) {
            high = low;
            low -= step;
        }
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (through(middle) >= wanted) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
