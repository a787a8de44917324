package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.lltq.api.Shop;

/**
 * The date to promise, and what settled it.
 *
 * @param turnAway whether the shop is better off without the order
 * @param values the problem's values, with any wish counted in the chance of winning
 */
record Decision(LocalDate date, Ground ground, boolean turnAway, DateValues values) {
    /** A date this many working days after the earliest safe one is long on purpose. */
    private static final int LONG_BY_DAYS = 2;

    enum Ground {
        /** No date gains more, or a heuristic chose it. */
        VALUE,
        /** An earlier date would be past the {@link RiskLimit}. */
        RISK,
        /** An earlier date would be under the {@link SafetyFloor}. */
        FLOOR,
        /** It is the earliest safe date. A later one would gain more, but only by an assumed chance of winning. */
        SAFE,
        /** It is well after the earliest safe date. */
        LONG_ON_PURPOSE,
        WISH
    }

    static Decision of(DateProblem problem) {
        Decision own = withoutWish(problem);
        LocalDate safe = problem.dates().earliestSafe();
        return problem.inquiry()
                .wished()
                .filter(day ->
                        !day.isBefore(problem.dates().at(0)) && problem.dates().isWithinReach(day))
                .map(day -> problem.values().win().layout().shop().afterDaysWorked(day, 0))
                .map(day -> own.wishing(day, safe, problem))
                .orElse(own);
    }

    private static Decision withoutWish(DateProblem problem) {
        CandidateDates dates = problem.dates();
        DateValues values = problem.values();
        Shop shop = values.win().layout().shop();
        // The limit prices a few days late, and so says nothing of a date that will probably be missed.
        int best = problem.limit()
                .map(limit -> Math.max(problem.ready(), limit.firstWithin(dates)))
                .orElseGet(() -> values.best(dates));
        boolean turnAway = !problem.buyer().winIsAssumed()
                && (problem.limit().isPresent() ? values.valueIfNeverLate() : values.valueIfWon(dates.at(best))) < 0;
        OptionalInt heuristics = problem
                .model()
                .heuristicsLeadTime(values.win().customer().name())
                .stream()
                .map(leadTime -> dates.positionOf(shop.promiseDate(values.win().on(), leadTime)))
                .filter(at -> at >= dates.firstAllowed)
                .findAny();
        LocalDate date = dates.at(heuristics.orElse(best));
        LocalDate safe = problem.dates().earliestSafe();
        if (problem.buyer().winIsAssumed() && date.isAfter(safe)) {
            return new Decision(safe, Ground.SAFE, false, values);
        }
        if (date.isAfter(safe) && shop.workingDaysBetween(safe, date) >= LONG_BY_DAYS) {
            return new Decision(date, Ground.LONG_ON_PURPOSE, turnAway, values);
        }
        boolean byValue = problem.limit().isEmpty() || heuristics.isPresent();
        return new Decision(
                date,
                byValue ? Ground.VALUE : best == dates.firstAllowed ? Ground.FLOOR : Ground.RISK,
                turnAway,
                values);
    }

    /** A wish is met if it is safe, or no earlier than this date. An order that is not wanted now is wanted once it can wait. */
    private Decision wishing(LocalDate day, LocalDate safe, DateProblem problem) {
        DateValues wished = values.with(values.win().wishing(day, Collections.min(List.of(day, safe, date))));
        boolean holds = problem.forecast().holds(day, problem.dates().floor.safe()) || !day.isBefore(date);
        boolean wanted = !turnAway
                || values.earnings() > 0
                        && problem.forecast().daysTo(day)
                                > 2 * problem.forecast().daysTo(safe);
        return holds && wanted
                ? new Decision(day, Ground.WISH, false, wished)
                : new Decision(date, ground, turnAway, wished);
    }
}
