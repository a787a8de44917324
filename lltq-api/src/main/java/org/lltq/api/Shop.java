package org.lltq.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Real units and the working calendar: what turns model units into hours, working days and dates. Immutable. */
public final class Shop {
    /** Keeps a product such as 3 · 0.1 / 0.1 from rounding up to the next whole number. */
    private static final double SLACK = 1e-9;

    private final Parts parts;
    /** Two running totals: of working days, and of those days weighted by their share of a usual day's hours. */
    private final RunningTotal openDays;

    private final RunningTotal usualDays;

    /** A shop's fields. They are changed only while a copy of the shop is being made. */
    private static final class Parts {
        double hoursPerUnit;
        double hoursPerDay;
        Set<DayOfWeek> workdays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        SortedSet<LocalDate> holidays = new TreeSet<>();
        Map<LocalDate, String> holidayNames = Map.of();
        List<HolidaySource> holidaySources = List.of();
        ZoneId timeZone = ZoneOffset.UTC;
        Workflow workflow = Workflow.PLAIN;
        WorkingHours workingHours = WorkingHours.USUAL;

        Parts copy() {
            Parts copy = new Parts();
            copy.hoursPerUnit = hoursPerUnit;
            copy.hoursPerDay = hoursPerDay;
            copy.workdays = workdays;
            copy.holidays = holidays;
            copy.holidayNames = holidayNames;
            copy.holidaySources = holidaySources;
            copy.timeZone = timeZone;
            copy.workflow = workflow;
            copy.workingHours = workingHours;
            return copy;
        }

        /** The holidays' names change no date, and are left out. */
        List<Object> asList() {
            return List.of(
                    hoursPerUnit, hoursPerDay, workdays, holidays, timeZone, workflow, workingHours, holidaySources);
        }
    }

    private Shop(Parts parts) {
        this.parts = parts;
        Check.positive("shop.hoursPerUnit", parts.hoursPerUnit, 1e9);
        Check.positive("shop.hoursPerDay", parts.hoursPerDay, 1e9);
        double[] weights = new double[7];
        double[] open = new double[7];
        Set<DayOfWeek> workdays = EnumSet.noneOf(DayOfWeek.class);
        for (DayOfWeek day : DayOfWeek.values()) {
            Double hours = parts.workingHours.byWeekday().get(day);
            weights[day.ordinal()] = hours != null ? hours / usualHours() : parts.workdays.contains(day) ? 1 : 0;
            if (weights[day.ordinal()] > 0) {
                open[day.ordinal()] = 1;
                workdays.add(day);
            }
        }
        if (workdays.isEmpty()) {
            throw Check.refusal("shop.workdays", Message.of("noWorkdays", Setting.of("shop.workdays")));
        }
        parts.workdays = Collections.unmodifiableSet(workdays);
        SortedMap<LocalDate, Double> special = specialDays();
        usualDays = new RunningTotal(weights, special);
        for (Map.Entry<LocalDate, Double> day : special.entrySet()) {
            day.setValue(Math.signum(day.getValue()));
        }
        openDays = new RunningTotal(open, special);
    }

    private SortedMap<LocalDate, Double> specialDays() {
        SortedMap<LocalDate, Double> special = new TreeMap<>();
        for (LocalDate holiday : parts.holidays) {
            special.put(holiday, 0.0);
        }
        for (WorkingHours.Change change : parts.workingHours.exceptions()) {
            if (change.workCentre().isPresent()) {
                checkCentreOf(change);
            }
            for (LocalDate day = change.from();
                    change.workCentre().isEmpty() && !day.isAfter(change.to());
                    day = day.plusDays(1)) {
                special.put(day, change.hours() / usualHours());
            }
        }
        return special;
    }

    /** Returns what {@link WorkingHours} are measured against: the shop's usual hours, or its mean machine's. */
    private double usualHours() {
        double hours = 0;
        int machines = 0;
        for (WorkCentre centre : parts.workflow.workCentres()) {
            hours += centre.machines() * centre.hoursPerDay();
            machines += centre.machines();
        }
        return machines == 0 ? parts.hoursPerDay : hours / machines;
    }

    private void checkCentreOf(WorkingHours.Change change) {
        WorkCentre centre =
                workCentre(change.workCentre().orElseThrow(), change.daysLate().isPresent());
        if (change.machines().orElse(0) > centre.machines()) {
            throw Check.refusal(
                    "shop.exceptions",
                    Message.of(
                            "moreMachinesThanExist", change.machines().getAsInt(), centre.name(), centre.machines()));
        }
    }

    private WorkCentre workCentre(String name, boolean outside) {
        List<String> known = new ArrayList<>();
        for (WorkCentre centre : parts.workflow.workCentres()) {
            if (centre.isOutside() == outside) {
                if (centre.name().equalsIgnoreCase(name)) {
                    return centre;
                }
                known.add(centre.name());
            }
        }
        throw Check.refusal(
                "shop.exceptions",
                Message.of(
                        outside ? "notOutsideCentre" : "notMachineCentre",
                        name,
                        known.isEmpty() ? Message.of("noCentresListed") : Message.of("useOneOf", known)));
    }

    /**
     * Returns a shop that works Monday to Friday, without holidays, in UTC.
     *
     * @param hoursPerUnit the hours of work at the bottleneck in one model unit
     * @param hoursPerDay the hours of work that the bottleneck completes on a working day
     */
    public static Shop of(double hoursPerUnit, double hoursPerDay) {
        Parts parts = new Parts();
        parts.hoursPerUnit = hoursPerUnit;
        parts.hoursPerDay = hoursPerDay;
        return new Shop(parts);
    }

    /** Returns a copy with these units and the same calendar. */
    public Shop withHours(double perUnit, double perDay) {
        return changed(copy -> {
            copy.hoursPerUnit = perUnit;
            copy.hoursPerDay = perDay;
        });
    }

    /** Returns a copy with this working week. */
    public Shop withWorkdays(Collection<DayOfWeek> days) {
        return changed(copy -> copy.workdays = Set.copyOf(days));
    }

    /** Returns a copy with these holidays. */
    public Shop withHolidays(Collection<LocalDate> dates) {
        return changed(copy -> {
            copy.holidays = new TreeSet<>(dates);
            copy.holidayNames = Map.of();
            copy.holidaySources = List.of();
        });
    }

    /** Returns a copy with these holidays, each with its name or an empty one, and a note of where they came from. */
    public Shop withHolidays(Map<LocalDate, String> named, List<HolidaySource> sources) {
        return changed(copy -> {
            copy.holidays = new TreeSet<>(named.keySet());
            copy.holidayNames = Map.copyOf(named);
            copy.holidaySources = List.copyOf(sources);
        });
    }

    /** Returns a copy in this time zone, which decides what day it is. */
    public Shop withTimeZone(ZoneId zone) {
        return changed(copy -> copy.timeZone = Check.given("shop.timeZone", zone));
    }

    /** Returns a copy through which orders pass in this way. Its hours a day stay those of the engine's one machine. */
    public Shop withWorkflow(Workflow flow) {
        return changed(copy -> copy.workflow = Check.given("shop.workflow", flow));
    }

    /** Returns a copy with these unusual hours. Any work centre that they name must be in its workflow. */
    public Shop withWorkingHours(WorkingHours hours) {
        return changed(copy -> copy.workingHours = Check.given("shop.workingHours", hours));
    }

    /** Returns the calendar of one machine of a work centre, with that centre's own week and exceptions. */
    public Shop forMachineAt(String workCentre) {
        WorkCentre centre = workCentre(workCentre, false);
        List<WorkingHours.Change> general = new ArrayList<>();
        List<WorkingHours.Change> own = new ArrayList<>();
        for (WorkingHours.Change change : parts.workingHours.exceptions()) {
            if (change.setsHours() && change.workCentre().orElse(centre.name()).equalsIgnoreCase(centre.name())) {
                (change.workCentre().isEmpty() ? general : own)
                        .add(new WorkingHours.Change(change.from(), change.to(), Optional.empty(), change.hours()));
            }
        }
        general.addAll(own);
        Map<DayOfWeek, Double> week = new TreeMap<>(parts.workingHours.byWeekday());
        week.putAll(centre.hoursByWeekday());
        return changed(copy -> {
            copy.hoursPerDay = centre.hoursPerDay();
            copy.workflow = Workflow.PLAIN;
            copy.workingHours = new WorkingHours(week, general);
        });
    }

    private Shop changed(Consumer<Parts> change) {
        Parts copy = parts.copy();
        change.accept(copy);
        return new Shop(copy);
    }

    /** Returns the hours of work in one model unit. */
    public double hoursPerUnit() {
        return parts.hoursPerUnit;
    }

    /** Returns the hours of work completed on a usual working day. */
    public double hoursPerDay() {
        return parts.hoursPerDay;
    }

    /** Returns the working week. */
    public Set<DayOfWeek> workdays() {
        return parts.workdays;
    }

    /** Returns the holidays, in order. */
    public SortedSet<LocalDate> holidays() {
        return Collections.unmodifiableSortedSet(parts.holidays);
    }

    /** Returns a holiday's name; empty if it has none, or the day is no holiday. */
    public String holidayName(LocalDate date) {
        return parts.holidayNames.getOrDefault(date, "");
    }

    /** Returns the calendars that holidays were taken from. */
    public List<HolidaySource> holidaySources() {
        return parts.holidaySources;
    }

    /** Returns the time zone. */
    public ZoneId timeZone() {
        return parts.timeZone;
    }

    /** Returns how orders pass through the shop. */
    public Workflow workflow() {
        return parts.workflow;
    }

    /** Returns the days with other hours than usual. */
    public WorkingHours workingHours() {
        return parts.workingHours;
    }

    /** Returns the usual days' worth of work in a week: 5.5 with a half Saturday. */
    public double workingDaysPerWeek() {
        return usualDays.perWeek();
    }

    /** Returns the working days in a year of 365.25 days, before holidays; a yearly rate is spread over these. */
    public double workingDaysPerYear() {
        return 365.25 / 7 * workingDaysPerWeek();
    }

    /** Converts model units to working days. */
    public double days(double units) {
        return units * parts.hoursPerUnit / parts.hoursPerDay;
    }

    /** Converts working days to model units. */
    public double units(double days) {
        return days * parts.hoursPerDay / parts.hoursPerUnit;
    }

    /** Converts hours of work to whole model units, rounding up, as sizes and backlogs do. */
    public int wholeUnits(double hours) {
        Check.that(hours / parts.hoursPerUnit <= Integer.MAX_VALUE, "hours", hours, "atMostUnits");
        return hours <= 0 ? 0 : (int) Math.max(1, Math.ceil(hours / parts.hoursPerUnit - SLACK));
    }

    /** Converts a lead time in model units to whole usual days, rounding up. */
    public int wholeDays(double units) {
        Check.that(Math.abs(days(units)) <= Integer.MAX_VALUE, "units", units, "atMostDays");
        return (int) Math.ceil(days(units) - SLACK);
    }

    /** Tells whether the shop works on this date. */
    public boolean isOpen(LocalDate date) {
        return openDays.on(date.toEpochDay()) > 0;
    }

    /** Returns the hours that the shop works on this date; with work centres, its mean machine's. */
    public double hoursOn(LocalDate date) {
        return usualDays.on(date.toEpochDay()) * usualHours();
    }

    /** Counts the working days after {@code from}, up to and including {@code to}; negative if {@code to} is earlier. */
    public int workingDaysBetween(LocalDate from, LocalDate to) {
        return (int) (openDays.through(to.toEpochDay()) - openDays.through(from.toEpochDay()));
    }

    /** As {@link #workingDaysBetween}, but a day counts by its hours: a half day is 0.5. */
    public double daysWorkedBetween(LocalDate from, LocalDate to) {
        return usualDays.through(to.toEpochDay()) - usualDays.through(from.toEpochDay());
    }

    /** Returns the n-th working day after {@code date}; for n = 0, the first working day on or after it. */
    public LocalDate plusWorkingDays(LocalDate date, int n) {
        Check.between("working days", n, 0, 1e8);
        return LocalDate.ofEpochDay(
                openDays.firstReaching(openDays.through(date.toEpochDay() - (n == 0 ? 1 : 0)) + Math.max(1, n)));
    }

    /**
     * Returns the first day by whose end so many usual days' hours have been worked, counting from the day after {@code
     * date}. For 0 or less, that is a working day on or before it.
     */
    public LocalDate afterDaysWorked(LocalDate date, double days) {
        Check.between("working days", days, -1e8, 1e8);
        return LocalDate.ofEpochDay(usualDays.firstReaching(usualDays.through(date.toEpochDay()) + days));
    }

    /** Returns the date promised by quoting {@code leadTime} model units on {@code request}; never a closed day. */
    public LocalDate promiseDate(LocalDate request, int leadTime) {
        Check.between("leadTime", leadTime, 0, Integer.MAX_VALUE);
        LocalDate worked = afterDaysWorked(request, days(leadTime));
        return worked.isAfter(request) ? worked : plusWorkingDays(request, 0);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof Shop that && parts.asList().equals(that.parts.asList());
    }

    @Override
    public int hashCode() {
        return parts.asList().hashCode();
    }

    @Override
    public String toString() {
        return "Shop" + parts.asList();
    }
}
