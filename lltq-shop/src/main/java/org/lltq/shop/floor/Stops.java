package org.lltq.shop.floor;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lltq.api.WorkingHours;

/**
 * How closures, breakdowns and overtime combine: a stop always wins. No hours are worked on a day and at a centre that are stopped,
 * whichever was entered first.
 */
public final class Stops {
    private Stops() {}

    /** Tells whether a change closes the shop, or stops all machines of a centre. */
    public static boolean isStop(WorkingHours.Change change) {
        return change.setsHours() && change.hours() == 0;
    }

    /** Tells whether one change is a stop that takes some of the hours of another away. */
    public static boolean outweighs(WorkingHours.Change stop, WorkingHours.Change other) {
        boolean samePlace = stop.workCentre().isEmpty()
                || other.workCentre()
                        .map(stop.workCentre().get()::equalsIgnoreCase)
                        .orElse(true);
        return isStop(stop)
                && other.hours() > 0
                && samePlace
                && !stop.from().isAfter(other.to())
                && !other.from().isAfter(stop.to());
    }

    /** Cuts the stopped days out of changes. A centre's stop needs no cut in the whole shop's hours, since it counts before them. */
    static List<WorkingHours.Change> cutOut(List<WorkingHours.Change> changes, List<WorkingHours.Change> stops) {
        List<WorkingHours.Change> left = new ArrayList<>();
        for (WorkingHours.Change change : changes) {
            List<WorkingHours.Change> covering = stops.stream()
                    .filter(stop -> outweighs(stop, change)
                            && (stop.workCentre().isEmpty()
                                    || change.workCentre().isPresent()))
                    .toList();
            left.addAll(only(
                    change,
                    day -> covering.stream().allMatch(stop -> day.isBefore(stop.from()) || day.isAfter(stop.to()))));
        }
        return left;
    }

    /** Returns a change for each unbroken run of the days that are kept. */
    public static List<WorkingHours.Change> only(WorkingHours.Change change, Predicate<LocalDate> kept) {
        List<WorkingHours.Change> runs = new ArrayList<>();
        LocalDate from = change.from();
        for (LocalDate day = from; !day.isAfter(change.to()); day = day.plusDays(1)) {
            if (!kept.test(day)) {
                from = day.plusDays(1);
            } else if (day.equals(change.to()) || !kept.test(day.plusDays(1))) {
                runs.add(new WorkingHours.Change(
                        from, day, change.workCentre(), change.hours(), change.machines(), change.daysLate()));
            }
        }
        return runs;
    }
}
