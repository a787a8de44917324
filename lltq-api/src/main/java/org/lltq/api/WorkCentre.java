package org.lltq.api;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lltq.message.Message;

/** A group of like machines that share a queue, or a step done outside the shop. Immutable. */
public final class WorkCentre {
    private static final int MOST_MACHINES = 10_000;
    private static final int HOURS_A_DAY = 24;
    private static final int MOST_OUTSIDE_DAYS = 2_500;

    private final String name;
    private final int machines;
    private final double hoursPerDay;
    private final double outsideDays;
    private final Map<DayOfWeek, Double> hoursByWeekday;

    private WorkCentre(
            String name, int machines, double hoursPerDay, double outsideDays, Map<DayOfWeek, Double> hoursByWeekday) {
        if (Check.given("name", name).isBlank()) {
            throw Check.refusal("name", Message.of("centreUnnamed"));
        }
        this.name = name.strip();
        this.machines = machines;
        this.hoursPerDay = hoursPerDay;
        this.outsideDays = outsideDays;
        this.hoursByWeekday = hoursByWeekday;
    }

    /** Returns a centre whose machines each work so many hours on a usual day. An operation takes one machine. */
    public static WorkCentre of(String name, int machines, double hoursPerDay) {
        Check.between("machines", machines, 1, MOST_MACHINES);
        Check.positive("hoursPerDay", hoursPerDay, 1e9);
        return new WorkCentre(name, machines, hoursPerDay, 0, Map.of());
    }

    /** Returns a step such as plating, which takes so many working days and none of the shop's capacity. */
    public static WorkCentre outside(String name, double days) {
        Check.between("outside", days, 0, MOST_OUTSIDE_DAYS);
        return new WorkCentre(name, 0, 0, days, Map.of());
    }

    /** Returns a copy whose machines each work these hours on some weekdays, whatever the shop does; 0 for a day off. */
    public WorkCentre withHoursByWeekday(Map<DayOfWeek, Double> hours) {
        for (double each : hours.values()) {
            Check.between("hoursByWeekday", each, 0, isOutside() ? 0 : HOURS_A_DAY);
        }
        return new WorkCentre(
                name, machines, hoursPerDay, outsideDays, Collections.unmodifiableMap(new TreeMap<>(hours)));
    }

    /** Returns each machine's hours on the weekdays for which this centre has its own. */
    public Map<DayOfWeek, Double> hoursByWeekday() {
        return hoursByWeekday;
    }

    /** Returns the name by which routes refer to it, in any letter case. */
    public String name() {
        return name;
    }

    /** Tells whether this is a step outside the shop. */
    public boolean isOutside() {
        return machines == 0;
    }

    /** Returns the number of machines; 0 outside. */
    public int machines() {
        return machines;
    }

    /** Returns each machine's hours on a usual day; 0 outside. */
    public double hoursPerDay() {
        return hoursPerDay;
    }

    /** Returns the working days that an outside step takes; 0 for any other. */
    public double outsideDays() {
        return outsideDays;
    }

    private List<Object> parts() {
        return List.of(name, machines, hoursPerDay, outsideDays, hoursByWeekday);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have JSpecify to compile against this.
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkCentre that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "WorkCentre" + parts();
    }
}
