package org.lltq.api;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/**
 * How orders pass through a real {@link Shop}. Dated promises follow it; the engine's model, which is one machine, does
 * not. Start from {@link #PLAIN}.
 *
 * @param workCentres empty for a shop that is one centre
 * @param dispatch which waiting order a free machine takes
 * @param overrun hours worked for each hour estimated
 * @param daysToAnswer the mean working days from a quote to the customer's order
 * @param explainedSlipDays the part of the scenario's slip that routes and answers account for, and that a dated
 *     promise therefore works out itself
 * @param latenessSeen when an order's lateness reaches the shop's reputation
 */
public record Workflow(
        List<WorkCentre> workCentres,
        Dispatch dispatch,
        double overrun,
        double daysToAnswer,
        double explainedSlipDays,
        LatenessSeen latenessSeen) {
    /** The paper's shop: one centre, worked in turn, with exact estimates and customers who know and answer at once. */
    public static final Workflow PLAIN = new Workflow(List.of(), Dispatch.FIRST_COME, 1, 0, 0, LatenessSeen.AT_ORDER);

    private static final int MOST_CENTRES = 500;
    private static final int MOST_DAYS = 25_000;

    /** Which waiting order a free machine takes. */
    public enum Dispatch {
        /** The one that reached the centre first. */
        FIRST_COME,
        /** The one with the earliest promise. */
        DUE_DATE
    }

    /** When an order's lateness reaches the shop's reputation. */
    public enum LatenessSeen {
        /** When it is placed, as in the paper. */
        AT_ORDER,
        /** When it is delivered, or overdue. */
        AT_DELIVERY
    }

    /** Checks the ranges, and that the centres have names of their own and include a machine. */
    public Workflow {
        workCentres = List.copyOf(workCentres);
        Check.given("shop.dispatch", dispatch);
        Check.given("shop.latenessSeen", latenessSeen);
        Check.between("shop.overrun", overrun, 0.01, 100);
        Check.between("shop.timeToAnswer", daysToAnswer, 0, MOST_DAYS);
        Check.between("shop.explainedSlip", explainedSlipDays, -MOST_DAYS, MOST_DAYS);
        Check.that(
                workCentres.size() <= MOST_CENTRES,
                "shop.workCentres",
                workCentres.size(),
                "atMostCentres",
                MOST_CENTRES);
        Set<String> names = new HashSet<>();
        boolean hasMachine = workCentres.isEmpty();
        for (WorkCentre centre : workCentres) {
            hasMachine |= !centre.isOutside();
            if (!names.add(centre.name().toLowerCase(Locale.ROOT))) {
                throw Check.refusal(
                        "shop.workCentres." + names.size() + ".name", Message.of("centreNamedTwice", centre.name()));
            }
        }
        if (!hasMachine) {
            throw Check.refusal("shop.workCentres", Message.of("onlyOutsideSteps", Setting.WORK_CENTRES));
        }
    }

    /** Returns a copy with these centres and this rule of dispatch. */
    public Workflow withWorkCentres(List<WorkCentre> centres, Dispatch rule) {
        return new Workflow(centres, rule, overrun, daysToAnswer, explainedSlipDays, latenessSeen);
    }

    /** Returns a copy in which an estimated hour takes this many. */
    public Workflow withOverrun(double hours) {
        return new Workflow(workCentres, dispatch, hours, daysToAnswer, explainedSlipDays, latenessSeen);
    }
}
