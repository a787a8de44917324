package org.lltq.shop.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.shop.promise.ScenarioVariations;

/**
 * One way of running the shop that is replayed.
 *
 * @param workCentre empty unless a machine or a shift is added
 */
public record Variation(Kind kind, double onTimeTarget, String workCentre) {
    static final double FIFTH = 0.2;

    private static final List<Double> TARGETS = List.of(0.8, 0.85, 0.9, 0.95);
    private static final double SHIFT_HOURS = 8;
    private static final double HOURS_A_DAY = 24;

    /** What differs from the log. In all but the first, lltq gives the dates. */
    public enum Kind {
        TODAY,
        TARGET,
        MACHINE,
        SHIFT,
        CAPACITY,
        MORE_INQUIRIES,
        FEWER_INQUIRIES;

        /** Tells whether the shop or its market changes, and not only the way of quoting. */
        public boolean isChange() {
            return compareTo(TARGET) > 0;
        }
    }

    /** Lists today's way, the targets, and the changes at the present target. Without any centres, the whole shop grows. */
    static List<Variation> all(double present, List<WorkCentre> centres) {
        List<Variation> all = new ArrayList<>(List.of(new Variation(Kind.TODAY, present, "")));
        Stream.concat(TARGETS.stream(), Stream.of(present))
                .distinct()
                .sorted()
                .forEach(target -> all.add(new Variation(Kind.TARGET, target, "")));
        for (WorkCentre centre : centres) {
            all.add(new Variation(Kind.MACHINE, present, centre.name()));
            if (centre.hoursPerDay() + SHIFT_HOURS <= HOURS_A_DAY) {
                all.add(new Variation(Kind.SHIFT, present, centre.name()));
            }
        }
        if (centres.isEmpty()) {
            all.add(new Variation(Kind.CAPACITY, present, ""));
        }
        all.add(new Variation(Kind.MORE_INQUIRIES, present, ""));
        all.add(new Variation(Kind.FEWER_INQUIRIES, present, ""));
        return all;
    }

    /** Returns the inquiries, as a multiple of the log's. */
    double demand() {
        return kind == Kind.MORE_INQUIRIES ? 1 + FIFTH : kind == Kind.FEWER_INQUIRIES ? 1 - FIFTH : 1;
    }

    Scenario applyTo(Scenario present) {
        Scenario scaled = ScenarioVariations.withCapacity(present, kind == Kind.CAPACITY ? 1 + FIFTH : 1);
        Shop shop = scaled.shop().orElseThrow();
        Workflow flow = shop.workflow();
        return scaled.toBuilder()
                .onTimeTarget(onTimeTarget)
                .shop(shop.withWorkflow(flow.withWorkCentres(
                        flow.workCentres().stream().map(this::applyTo).toList(), flow.dispatch())))
                .build();
    }

    private WorkCentre applyTo(WorkCentre centre) {
        if (centre.isOutside() || kind != Kind.CAPACITY && !centre.name().equals(workCentre)) {
            return centre;
        }
        return switch (kind) {
            case MACHINE -> WorkCentre.of(centre.name(), centre.machines() + 1, centre.hoursPerDay());
            case SHIFT -> WorkCentre.of(centre.name(), centre.machines(), centre.hoursPerDay() + SHIFT_HOURS);
            default -> WorkCentre.of(centre.name(), centre.machines(), centre.hoursPerDay() * (1 + FIFTH));
        };
    }
}
