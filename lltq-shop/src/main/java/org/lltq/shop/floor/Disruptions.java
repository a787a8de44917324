package org.lltq.shop.floor;

import java.util.ArrayList;
import java.util.List;
import org.lltq.api.WorkCentre;
import org.lltq.api.WorkingHours;

/** The spans in which only some of a centre's machines run, or an outside centre is late. Times are those of a {@link WorkTimeline}. */
final class Disruptions {
    private final List<WorkCentre> centres;
    private final List<Span> fewerMachines = new ArrayList<>();
    private final List<Span> delays = new ArrayList<>();

    private record Span(int centre, double from, double to, double amount) {}

    Disruptions(List<WorkCentre> centres, List<WorkingHours.Change> changes, WorkTimeline timeline) {
        this.centres = centres;
        for (WorkingHours.Change change : changes) {
            for (int centre = 0; centre < centres.size() && !change.setsHours(); centre++) {
                if (centres.get(centre)
                        .name()
                        .equalsIgnoreCase(change.workCentre().orElseThrow())) {
                    (change.daysLate().isPresent() ? delays : fewerMachines)
                            .add(new Span(
                                    centre,
                                    timeline.time(change.from().minusDays(1)),
                                    timeline.time(change.to()),
                                    change.daysLate().orElse(change.machines().orElse(0))));
                }
            }
        }
    }

    /** Returns how many of a centre's machines run just after a moment. */
    int machines(int centre, double time) {
        int machines = centres.get(centre).machines();
        for (Span span : fewerMachines) {
            machines = span.centre == centre && span.from <= time && time < span.to
                    ? Math.min(machines, (int) span.amount)
                    : machines;
        }
        return machines;
    }

    /** Returns how many steps a centre can run at once just after a moment. Outside the shop there is no limit. */
    int places(int centre, double time) {
        return centres.get(centre).isOutside() ? Integer.MAX_VALUE : machines(centre, time);
    }

    /** Returns the first moment after this one at which a machine stops or comes back; infinity for none. */
    double nextChange(double time) {
        double next = Double.POSITIVE_INFINITY;
        for (Span span : fewerMachines) {
            next = Math.min(next, span.from > time ? span.from : span.to > time ? span.to : next);
        }
        return next;
    }

    /** Returns the days that are added to a step which would be outside between two moments. */
    double daysLate(int centre, double start, double end) {
        double late = 0;
        for (Span span : delays) {
            late = span.centre == centre && start < span.to && end > span.from ? Math.max(late, span.amount) : late;
        }
        return late;
    }
}
