package org.lltq.shop.promise;

import java.util.Optional;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.orders.Inquiry;

/**
 * All that goes into the date of one inquiry.
 *
 * @param limit empty where the scenario is taken at its word, and the date that gains most is the model's own
 */
record DateProblem(
        Inquiry inquiry,
        CandidateDates dates,
        DateValues values,
        Optional<RiskLimit> limit,
        ModelCosts model,
        Buyer buyer) {

    /**
     * What is known of the customer who asks.
     *
     * @param priceShare what the order pays for an hour, as a share of the usual
     * @param winIsAssumed whether no quotes show yet what a longer date loses
     */
    record Buyer(Loyalty loyalty, double priceShare, boolean winIsAssumed) {}

    static DateProblem of(Solution solution, ShopState state, Inquiry inquiry, InquiryTerms terms, double priceFactor) {
        Scenario scenario = solution.scenario();
        LearnedShop learned = state.learned();
        int classIndex = scenario.customerIndex(new State(inquiry.customer(), 1, 0, 0));
        CustomerClass customer = scenario.customers().get(classIndex);
        double reputationDays = terms.reputationDays().orElse(state.reputationDays());
        CompletionForecast forecast = CompletionForecast.of(state, inquiry, customer.name());
        WinChance win = new WinChance(scenario, customer, state.layout(), state.on(), reputationDays, priceFactor);
        ModelCosts model = new ModelCosts(solution, forecast.route, state.loads(), reputationDays);
        Loyalty loyalty = Loyalty.of(scenario, learned, terms.customerName(), state.standingOf(terms.customerName()));
        double earnings = inquiry.price().orElse(customer.revenue() * model.size())
                * (inquiry.margin().orElse(customer.margin()) + (priceFactor - 1));
        double priceShare = PriceShare.of(inquiry, terms, customer, forecast, state);

        boolean winIsAssumed = winIsAssumed(scenario, classIndex, learned);
        Optional<LatenessPrice> price = winIsAssumed ? Optional.empty() : state.latenessPrice(solution);
        SafetyFloor floor = SafetyFloor.of(scenario, terms, loyalty, price.isPresent());
        CandidateDates dates = new CandidateDates(scenario, forecast, floor, terms.lastAlike());

        boolean followsModelExactly = state.isTakenAtItsWord()
                && scenario.onTimeTarget() == 0
                && inquiry.item().quantity().isEmpty();
        double ifBroken = price.map(LatenessPrice::ifBroken).orElse(0.0);
        Optional<RiskLimit> limit = followsModelExactly
                ? Optional.empty()
                : Optional.of(RiskLimit.of(
                                DateValues.ofUsualOrder(scenario, win, forecast, model),
                                priceShare,
                                price.map(LatenessPrice::daysLate).orElseGet(forecast::daysLateIfLate),
                                loyalty)
                        .plusIfBroken(ifBroken));
        OrderCosts costs = limit.map(usual ->
                        model.atTheMargin(model.size()).plusIfBroken(ifBroken + loyalty.ordersLost() * usual.worth()))
                .orElseGet(model::exact);
        return new DateProblem(
                inquiry,
                dates,
                new DateValues(win, forecast, costs, earnings),
                limit,
                model,
                new Buyer(loyalty, priceShare, winIsAssumed));
    }

    private static boolean winIsAssumed(Scenario scenario, int customer, LearnedShop learned) {
        return scenario.learning()
                && !learned.demand().showsPatience()
                && !GivenNumbers.keeps(scenario, customer, "winCurve")
                && !GivenNumbers.keeps(scenario, customer, "leadTimeSensitivity");
    }

    CompletionForecast forecast() {
        return values.forecast();
    }

    /** Returns the first allowed date that the order would probably meet. */
    int ready() {
        return Math.max(dates.firstAllowed, dates.firstWithChance(0.5));
    }
}
