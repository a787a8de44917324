package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.shop.customer.CustomerStanding;
import org.lltq.shop.floor.Job;
import org.lltq.shop.forecast.ForecastInput;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.forecast.PastInquiry;
import org.lltq.shop.regression.Statistics;

/**
 * What a broken promise must cost for the shop to meet its {@code onTimeTarget}. The latest inquiries are answered again, each on
 * the floor that it met, and bisection finds the least cost at which the orders won would keep that share of their promises. It is
 * the Lagrange multiplier of the target, so the risk goes where it wins most.
 *
 * @param daysLate the mean days late of an order that is late
 */
record LatenessPrice(double ifBroken, double daysLate) {
    private static final int FEWEST_INQUIRIES = 30;

    /** The cost is sought within this factor of the usual order's earnings, either way. */
    private static final double RANGE = 100;

    private static final int BISECTIONS = 10;

    /** A shortfall is made up over about so many promises, by an aim that is at most this far from the target. */
    private static final double PROMISES_TO_CATCH_UP = 400;

    private static final double MOST_CORRECTION = 0.02;

    /** A past inquiry, ready to be answered at any cost. */
    private record Trial(CompletionForecast forecast, CandidateDates dates, DateValues usual, Loyalty loyalty) {}

    /** Returns nothing if there are too few inquiries to go by. */
    static Optional<LatenessPrice> of(Solution solution, LearnedShop learned) {
        Scenario scenario = solution.scenario();
        List<PastInquiry> past = learned.demand().inquiries().stream()
                .filter(inquiry ->
                        CompletionForecast.isWithinLimits(inquiry.job().route(), inquiry.loads()))
                .toList();
        if (past.size() < FEWEST_INQUIRIES) {
            return Optional.empty();
        }
        double reputationDays = past.stream()
                .mapToDouble(inquiry ->
                        Math.min(learned.bounds().lateDays(), inquiry.job().lateness()))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        List<Trial> trials = past.stream()
                .map(inquiry -> trial(solution, learned, inquiry, reputationDays))
                .toList();
        double daysLate = Statistics.mean(trials, trial -> trial.forecast.daysLateIfLate());
        double aim = aim(
                scenario.onTimeTarget(),
                learned.demand().promisesDue(),
                learned.demand().promisesKept());
        List<RiskLimit> limits = trials.stream()
                .map(trial -> RiskLimit.of(trial.usual, 1, daysLate, trial.loyalty))
                .toList();
        if (scenario.onTimeTarget() == 0 || shareKept(trials, limits, 0) >= aim) {
            return Optional.of(new LatenessPrice(0, daysLate));
        }
        double cost = Statistics.mean(trials, trial -> trial.usual.earnings());
        for (int step = 1; step <= BISECTIONS; step++) {
            cost *= Math.pow(RANGE, (shareKept(trials, limits, cost) < aim ? 1.0 : -1.0) / (1 << step));
        }
        return Optional.of(new LatenessPrice(cost, daysLate));
    }

    /**
     * Stated chances err a little, so the aim rises while lltq's own promises have fallen short of the target. It goes at most
     * half of the way to 100%, which only dates that nobody would order could reach.
     */
    static double aim(double target, double promisesDue, double promisesKept) {
        double margin = DecisionParameters.inUse().targetMargin();
        double correction = margin + ((target + margin) * promisesDue - promisesKept) / PROMISES_TO_CATCH_UP;
        double mostRise = Math.min(MOST_CORRECTION, (1 - target) / 2);
        return target + Math.max(-MOST_CORRECTION, Math.min(mostRise, correction));
    }

    private static Trial trial(Solution solution, LearnedShop learned, PastInquiry inquiry, double reputationDays) {
        Scenario scenario = solution.scenario();
        Job job = inquiry.job();
        LocalDate day = LocalDate.ofEpochDay(job.days().requested());
        CustomerClass customer = CustomerClasses.of(scenario, job.order().customer());
        CompletionForecast forecast = new CompletionForecast(
                day, inquiry.loads(), learned.forecaster(), job.route(), ForecastInput.ofRequest(job, inquiry.loads()));
        WinChance win = new WinChance(scenario, customer, inquiry.loads().layout(), day, reputationDays, 1);
        SafetyFloor floor = new SafetyFloor(scenario.serviceLevel(), SafetyFloor.Source.SERVICE_LEVEL);
        ModelCosts model = new ModelCosts(solution, job.route(), inquiry.loads(), reputationDays);
        return new Trial(
                forecast,
                new CandidateDates(scenario, forecast, floor, UnaryOperator.identity()),
                DateValues.ofUsualOrder(scenario, win, forecast, model),
                Loyalty.of(scenario, learned, "", CustomerStanding.STRANGER));
    }

    private static double shareKept(List<Trial> trials, List<RiskLimit> limits, double ifBroken) {
        double won = 0;
        double kept = 0;
        for (int at = 0; at < trials.size(); at++) {
            Trial trial = trials.get(at);
            LocalDate date =
                    trial.dates.at(limits.get(at).plusIfBroken(ifBroken).firstWithin(trial.dates));
            double chance = trial.usual.win().patience(date);
            won += chance;
            kept += chance * trial.forecast.onTime(date);
        }
        return won > 0 ? kept / won : 1;
    }
}
