package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lltq.api.WorkCentre;
import org.lltq.message.Message;
import org.lltq.shop.floor.CentreLoads;
import org.lltq.shop.floor.Route;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Item;

/** Gathers the reasons why a promise is what it is, a sentence to a message. They speak of money only where the inquiry has a price. */
final class PromiseReason {
    /** An order that pays less than this share of the usual price of an hour is cheap. */
    private static final double CHEAP = 0.8;

    private final ShopState state;
    private final DateProblem problem;
    private final Decision decision;
    private final List<Message> reasons = new ArrayList<>();

    PromiseReason(ShopState state, DateProblem problem, Decision decision) {
        this.state = state;
        this.problem = problem;
        this.decision = decision;
    }

    /** Returns the reasons in order: anything unusual about the date, how long the order takes, and what settled the date. */
    List<Message> of(Optional<DatedOffer> offer, List<DatedOffer> alternatives) {
        if (decision.turnAway()) {
            turnAway(offer.isPresent());
        } else if (decision.ground() == Decision.Ground.WISH) {
            wishMet();
        } else if (decision.ground() == Decision.Ground.LONG_ON_PURPOSE) {
            longOnPurpose();
        }
        timing();
        if (!decision.turnAway()) {
            switch (decision.ground()) {
                case VALUE ->
                    reasons.addAll(Reasons.against(
                            offer.orElseThrow().terms(),
                            alternatives.stream().map(DatedOffer::terms).toList()));
                case FLOOR -> floor();
                case SAFE -> say("earliestSafe");
                case RISK -> say("notWorthTheRisk", problem.forecast().onTime(dayBefore()));
                default -> {}
            }
        }
        return reasons;
    }

    private void say(String code, Object... arguments) {
        reasons.add(Message.of(code, arguments));
    }

    private LocalDate dayBefore() {
        return problem.dates().at(problem.dates().positionOf(decision.date()) - 1);
    }

    private void floor() {
        if (problem.dates().firstAllowed == 0) {
            say("noShorter");
            return;
        }
        say(
                switch (problem.dates().floor.source()) {
                    case SERVICE_LEVEL -> "atServiceLevel";
                    case CUSTOMERS_LEVEL -> "atCustomersLevel";
                    case TARGET -> "atTarget";
                    case CUSTOMER_AT_RISK -> "atLevelForRisk";
                },
                problem.dates().floor.chance());
    }

    private void wishMet() {
        LocalDate safe = problem.dates().earliestSafe();
        say(safe.isAfter(decision.date()) ? "wishMet" : "wishMetSafely");
        if (safe.isBefore(decision.date())) {
            say("timeToSpare", safe);
        }
    }

    private void longOnPurpose() {
        say("couldDoSooner", problem.dates().earliestSafe());
        if (problem.buyer().priceShare() < CHEAP) {
            say("longSinceCheap", problem.buyer().priceShare());
        } else {
            say(
                    problem.values().costs().ofWork() > problem.values().earnings() / 2
                            ? "longSinceBusy"
                            : "longSincePatient");
        }
    }

    private void turnAway(boolean givesDate) {
        say(
                problem.inquiry().price().orElse(1) > 0 ? "turnAwayCrowding" : "turnAwayUnpaid",
                problem.dates().at(problem.ready()));
        if (givesDate) {
            say("alwaysGivesDate");
        }
    }

    /** Says how long the order will take, and what holds it up. */
    private void timing() {
        CompletionForecast forecast = problem.forecast();
        if (state.isTakenAtItsWord() && !state.layout().listsCentres()) {
            say("takesWork", Math.rint(100 * forecast.request.timing().quoted()) / 100);
        } else {
            say("takesAbout", daysUntilDone(0.5), daysUntilDone(FloorProjection.SAFE));
        }
        forecast.bottleneck().filter(any -> !forecast.isEstimated()).ifPresent(this::bottleneck);
        problem.inquiry().lines().stream()
                .flatMap(line -> material(line.item()).stream())
                .distinct()
                .forEach(reasons::add);
        for (AttributeEffect effect : forecast.drivers()) {
            say(
                    effect.days() > 0 ? "takesLonger" : "takesLess",
                    effect.name(),
                    effect.shownValue(),
                    Math.rint(Math.abs(effect.days())));
        }
    }

    private int daysUntilDone(double chance) {
        return state.layout()
                .shop()
                .workingDaysBetween(state.on(), problem.forecast().doneBy(chance, 0));
    }

    private void bottleneck(int step) {
        Route route = problem.forecast().route;
        WorkCentre centre = state.layout().centre(route.centre(step));
        double wait = state.loads().wait(route.centre(step), CentreLoads.Kind.QUOTED);
        if (centre.isOutside()) {
            say("heldUpOutside", centre.name(), Math.rint(100 * route.outsideDays(step)) / 100);
        } else if (wait < 0.05) {
            say("heldUpByOwnHours", centre.name());
        } else {
            say("heldUpByQueue", centre.name(), Math.rint(10 * wait) / 10);
        }
    }

    private Optional<Message> material(Item item) {
        Message work = problem.inquiry().lineItems().isEmpty()
                ? Message.of("noWork")
                : item.part().isEmpty() ? Message.of("noWorkOnLine") : Message.of("noWorkOnPart", item.part());
        double days = item.materialDays().orElse(0);
        return item.materialDate()
                .filter(state.on()::isBefore)
                .map(day -> Message.of("materialComes", work, day))
                .or(() -> Optional.of(Message.of("materialTakes", work, Math.rint(100 * days) / 100))
                        .filter(any -> days > 0));
    }
}
