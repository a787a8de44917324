package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.engine.model.Equations;
import org.lltq.message.Message;
import org.lltq.shop.floor.Job;
import org.lltq.shop.forecast.ExpressForecaster;

/** A second date for an inquiry: the earliest that is safe if the order comes in within the median time to answer, and is put first.
 * The chance that it states also counts the customers who answer later than that.
 *
 * @param reasons for the salesperson: whom it delays and what overtime would do, or why there is no offer
 */
public record Express(Optional<Offer> offer, List<Message> reasons) {
    static final Express NONE = new Express(Optional.empty(), List.of());

    /** An express date must save this many working days. */
    private static final int LEAST_DAYS_SAVED = 2;

    /** An order whose chance falls by less than this is not named. */
    private static final double LEAST_FALL = 0.01;

    /** The date, and the money that it costs on top of the price. */
    public record Offer(LocalDate promiseDate, double surcharge, double onTimeProbability, LocalDate orderBy) {}

    /** Works out the offer beside a usual date. */
    static Express of(Scenario scenario, ShopState state, DateProblem problem, LocalDate usual) {
        CompletionForecast forecast = problem.forecast();
        ExpressForecaster.Timing first = timing(state, forecast);
        SafetyFloor floor = problem.dates().floor;
        Shop shop = state.layout().shop();
        LocalDate date = Collections.max(List.of(
                forecast.dateAfter(first.daysToOrder() + first.onceWon().daysFor(floor.safe())),
                problem.dates().at(0)));
        // No chance can be higher than the forecast ever states.
        double least = Math.min(floor.chance(), first.onTime(Double.POSITIVE_INFINITY)) - 1e-9;
        while (date.isBefore(usual) && first.onTime(forecast.daysTo(date)) < least) {
            date = shop.plusWorkingDays(date, 1);
        }
        date = problem.dates().lastAlike(date);
        if (shop.workingDaysBetween(date, usual) < LEAST_DAYS_SAVED) {
            return new Express(Optional.empty(), List.of(Message.of("expressSavesLittle")));
        }
        RushEffects effects = new RushEffects(state, forecast.route);
        List<RushEffects.Delayed> endangered = effects.delayed.stream()
                .filter(RushEffects.Delayed::isPutAtRisk)
                .toList();
        if (!endangered.isEmpty()) {
            return new Express(
                    Optional.empty(),
                    List.of(Message.of("expressEndangers", date, names(endangered)), effects.overtime(endangered)));
        }
        double price = problem.inquiry()
                .price()
                .orElse(problem.values().win().customer().revenue()
                        * problem.model().size());
        double surcharge =
                Math.max(share(scenario, price), Math.ceil(100 * cost(scenario, state, problem, effects)) / 100);
        List<RushEffects.Delayed> named = effects.delayed.stream()
                .filter(each -> each.fall() >= LEAST_FALL)
                .toList();
        return new Express(
                Optional.of(new Offer(
                        date,
                        surcharge,
                        first.onTime(forecast.daysTo(date)),
                        first.daysToOrder() == 0 ? state.on() : shop.plusWorkingDays(state.on(), first.daysToOrder()))),
                named.isEmpty()
                        ? List.of(Message.of("expressHarmless"))
                        : List.of(Message.of("expressDelays", names(named)), effects.overtime(named)));
    }

    static ExpressForecaster.Timing timing(ShopState state, CompletionForecast usual) {
        return state.learned().express().of(usual.request.putFirst(usual.route, state.loads()));
    }

    /** Returns the shop's own share of a price, in whole cents and never less. */
    public static double share(Scenario scenario, double price) {
        return Math.ceil(100 * scenario.expressSurcharge().orElse(0) * price - 1e-6) / 100;
    }

    /** Returns what the others' lateness costs in penalties and reputation, and any loss that the order would make by itself. */
    private static double cost(Scenario scenario, ShopState state, DateProblem problem, RushEffects effects) {

        Equations equations = problem.values().win().equations();
        OrderCosts reputation = problem.model().atTheMargin(scenario.orderSize().mean());
        double worth = problem.limit().map(RiskLimit::worth).orElse(0.0);
        double cost = Math.max(0, -problem.values().valueIfNeverLate());
        for (RushEffects.Delayed each : effects.delayed) {
            Job job = each.order().job();
            CustomerClass customer = CustomerClasses.of(scenario, job.order().customer());
            DoubleUnaryOperator ofDaysLate = late ->
                    equations.penalty(customer, state.layout().shop().units(late)) + reputation.ofLateness(late);
            cost += each.order().expect(each.days(), ofDaysLate) - each.order().expect(0, ofDaysLate);
            if (each.fall() >= LEAST_FALL) {
                String name =
                        state.customerOf(job.order().customerName(), job.order().customer());
                cost += each.fall()
                        * worth
                        * Loyalty.of(scenario, state.learned(), name, state.standingOf(name))
                                .ordersLost();
            }
        }
        return cost;
    }

    private static Message names(List<RushEffects.Delayed> delayed) {
        return Reasons.someOf(delayed.stream()
                .map(each -> Message.of(
                        "expressDelayed",
                        each.order().job().order().id().isEmpty()
                                ? Reasons.names(List.of(each.order().job().order()))
                                : each.order().job().order().id(),
                        each.order().onTime(0),
                        each.order().onTime(each.days())))
                .toList());
    }
}
