package org.lltq.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Real units and the working calendar: what turns model units into hours, working days and dates. Immutable. */
public final class Shop {
    /** Keeps a product such as 3 · 0.1 / 0.1 from rounding up to the next whole number. */
    private static final double SLACK = 1e-9;
    /** 1970-01-01, epoch day 0, was a Thursday. */
    private static final int DAYS_SINCE_MONDAY = 3;

    private final double hoursPerUnit;
    private final double hoursPerDay;
    private final Set<DayOfWeek> workdays;
    private final SortedSet<LocalDate> holidays;
    private final ZoneId timeZone;
    private final Workflow workflow;
    private final int[] workdaysUpTo = new int[7];
    private final long[] closedWorkdays;

    private Shop(
            double hoursPerUnit,
            double hoursPerDay,
            Collection<DayOfWeek> workdays,
            Collection<LocalDate> holidays,
            ZoneId timeZone,
            Workflow workflow) {
        Check.positive("shop.hoursPerUnit", hoursPerUnit, 1e9);
        Check.positive("shop.hoursPerDay", hoursPerDay, 1e9);
        if (workdays.isEmpty()) {
            throw new InvalidInputException("shop.workdays", "shop.workdays is empty; list the days, as in [mon, tue]");
        }
        this.hoursPerUnit = hoursPerUnit;
        this.hoursPerDay = hoursPerDay;
        this.workdays = Collections.unmodifiableSet(EnumSet.copyOf(workdays));
        this.holidays = Collections.unmodifiableSortedSet(new TreeSet<>(holidays));
        this.timeZone = timeZone;
        this.workflow = Check.given("shop.workflow", workflow);
        int open = 0;
        for (DayOfWeek day : DayOfWeek.values()) {
            open += workdays.contains(day) ? 1 : 0;
            workdaysUpTo[day.ordinal()] = open;
        }
        long[] closed = new long[this.holidays.size()];
        int count = 0;
        for (LocalDate holiday : this.holidays) {
            if (workdays.contains(holiday.getDayOfWeek())) {
                closed[count++] = holiday.toEpochDay();
            }
        }
        closedWorkdays = Arrays.copyOf(closed, count);
    }

    /**
     * Returns a shop that works Monday to Friday, without holidays, in UTC.
     *
     * @param hoursPerUnit the hours of work at the bottleneck in one model unit
     * @param hoursPerDay the hours of work that the bottleneck completes on a working day
     */
    public static Shop of(double hoursPerUnit, double hoursPerDay) {
        return new Shop(
                hoursPerUnit,
                hoursPerDay,
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                List.of(),
                ZoneOffset.UTC,
                Workflow.PLAIN);
    }

    /** Returns a copy with these units and the same calendar. */
    public Shop withHours(double perUnit, double perDay) {
        return new Shop(perUnit, perDay, workdays, holidays, timeZone, workflow);
    }

    /** Returns a copy with this working week. */
    public Shop withWorkdays(Collection<DayOfWeek> days) {
        return new Shop(hoursPerUnit, hoursPerDay, days, holidays, timeZone, workflow);
    }

    /** Returns a copy with these holidays. */
    public Shop withHolidays(Collection<LocalDate> dates) {
        return new Shop(hoursPerUnit, hoursPerDay, workdays, dates, timeZone, workflow);
    }

    /** Returns a copy in this time zone, which decides what day it is. */
    public Shop withTimeZone(ZoneId zone) {
        return new Shop(hoursPerUnit, hoursPerDay, workdays, holidays, zone, workflow);
    }

    /** Returns a copy through which orders pass in this way. Its hours a day stay those of the engine's one machine. */
    public Shop withWorkflow(Workflow flow) {
        return new Shop(hoursPerUnit, hoursPerDay, workdays, holidays, timeZone, flow);
    }

    /** Returns how orders pass through the shop. */
    public Workflow workflow() {
        return workflow;
    }

    /** Returns the hours of work in one model unit. */
    public double hoursPerUnit() {
        return hoursPerUnit;
    }

    /** Returns the hours of work completed on a working day. */
    public double hoursPerDay() {
        return hoursPerDay;
    }

    /** Returns the working week. */
    public Set<DayOfWeek> workdays() {
        return workdays;
    }

    /** Returns the holidays, in order. */
    public SortedSet<LocalDate> holidays() {
        return holidays;
    }

    /** Returns the time zone. */
    public ZoneId timeZone() {
        return timeZone;
    }

    /** Returns the working days in a year of 365.25 days, before holidays; a yearly rate is spread over these. */
    public double workingDaysPerYear() {
        return 365.25 / 7 * workdays.size();
    }

    /** Converts model units to working days. */
    public double days(double units) {
        return units * hoursPerUnit / hoursPerDay;
    }

    /** Converts working days to model units. */
    public double units(double days) {
        return days * hoursPerDay / hoursPerUnit;
    }

    /** Converts hours of work to whole model units, rounding up, as sizes and backlogs do. */
    public int wholeUnits(double hours) {
        return hours <= 0 ? 0 : (int) Math.max(1, Math.ceil(hours / hoursPerUnit - SLACK));
    }

    /** Converts a lead time in model units to whole working days, rounding up. */
    public int wholeDays(double units) {
        return (int) Math.ceil(days(units) - SLACK);
    }

    /** Tells whether the shop works on this date. */
    public boolean isOpen(LocalDate date) {
        return workdays.contains(date.getDayOfWeek()) && Arrays.binarySearch(closedWorkdays, date.toEpochDay()) < 0;
    }

    /** Counts the working days after {@code from}, up to and including {@code to}; negative if {@code to} is earlier. */
    public int workingDaysBetween(LocalDate from, LocalDate to) {
        return (int) (workingDayNumber(to.toEpochDay()) - workingDayNumber(from.toEpochDay()));
    }

    /** Returns the n-th working day after {@code date}; for n = 0, the first working day on or after it. */
    public LocalDate plusWorkingDays(LocalDate date, int n) {
        Check.between("working days", n, 0, 1e8);
        long day = n == 0 ? date.toEpochDay() - 1 : date.toEpochDay();
        long target = workingDayNumber(day) + Math.max(1, n);
        // A calendar day holds at most one working day, so this never overshoots.
        for (long missing = Math.max(1, n); missing > 0; missing = target - workingDayNumber(day)) {
            day += missing;
        }
        return LocalDate.ofEpochDay(day);
    }

    /** Returns the date promised by quoting {@code leadTime} model units on {@code request}; never a closed day. */
    public LocalDate promiseDate(LocalDate request, int leadTime) {
        return plusWorkingDays(request, wholeDays(leadTime));
    }

    private long workingDayNumber(long epochDay) {
        long sinceMonday = epochDay + DAYS_SINCE_MONDAY;
        int found = Arrays.binarySearch(closedWorkdays, epochDay);
        int holidaysSoFar = found >= 0 ? found + 1 : -found - 1;
        return Math.floorDiv(sinceMonday, 7) * workdaysUpTo[6]
                + workdaysUpTo[Math.floorMod(sinceMonday, 7)]
                - holidaysSoFar;
    }

    private List<Object> parts() {
        return List.of(hoursPerUnit, hoursPerDay, workdays, holidays, timeZone, workflow);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Shop that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Shop" + parts();
    }
}
