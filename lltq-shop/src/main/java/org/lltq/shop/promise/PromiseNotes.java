package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.forecast.UsualRange;
import org.lltq.shop.orders.Inquiry;

/** What the asker of a date should know besides its reason. */
record PromiseNotes(ShopState state, DateProblem problem, Decision decision) {
    /** A quantity of over this many times the largest lot is far beyond the log. */
    private static final double FAR_LOT = 2;

    List<Message> on(LocalDate promised, Optional<LocalDate> orderBy) {
        ShopLayout layout = state.layout();
        Shop shop = layout.shop();
        Inquiry inquiry = problem.inquiry();
        List<Message> notes = new ArrayList<>();
        inquiry.wished()
                .filter(wish -> decision.ground() != Decision.Ground.WISH && wish.isBefore(promised))
                .map(this::wishRefused)
                .ifPresent(notes::add);
        if (decision.ground() == Decision.Ground.LONG_ON_PURPOSE && orderBy.isPresent()) {
            notes.add(Message.of("longOnPurpose", problem.dates().earliestSafe()));
        }
        // A wished date may be unusual. So may any date from a short log, which has a note of its own.
        boolean expected = decision.ground() == Decision.Ground.WISH
                || state.learned().shortLog().isPresent() && problem.forecast().isEstimated();
        outsideExperience(promised)
                .filter(any -> !expected)
                .or(this::largeLot)
                .ifPresent(why -> notes.add(Message.of("outsideExperience", why)));
        addCustomer(notes);
        state.learned()
                .shortLog()
                .ifPresent(log -> notes.add(Message.of("shortLog", Math.round(log.days()), log.open())));
        orderBy.ifPresent(day -> {
            double chance =
                    problem.forecast().chanceIfOrderedIn(problem.forecast().daysTo(day), promised);
            if (chance < Math.min(0.5, problem.forecast().onTime(promised) - FloorProjection.NOTABLE)
                    && !state.isTakenAtItsWord()) {
                notes.add(Message.of("orderSoon", day, Math.round(100 * chance)));
            }
        });
        notes.addAll(HolidayGaps.through(shop, promised));
        if (shop.holidays().isEmpty()
                && !promised.isBefore(LocalDate.of(state.on().getYear(), 12, 24))) {
            notes.add(Message.of("noHolidays"));
        }
        Forecaster forecaster = state.forecaster();
        if (forecaster.deliveries() == 0) {
            notes.add(Message.of(
                    "littleHistory",
                    Message.of(
                            forecaster.basis() == Forecaster.Basis.SCENARIO ? "chanceByScenario" : "fewDeliveries",
                            ForecastTrainer.FEWEST_DELIVERIES)));
        }
        if (layout.listsCentres()
                && inquiry.route().stream()
                        .anyMatch(operation -> operation.workCentre().isEmpty())) {
            notes.add(Message.of("noRoute"));
        }
        if (problem.buyer().winIsAssumed()) {
            notes.add(Message.of("winChanceAssumed"));
        }
        addUnknowns(notes);
        if (!state.forgotten().isEmpty()) {
            notes.add(Message.of("longOverdue", Reasons.names(state.forgotten())));
        }
        return notes;
    }

    /** Says why a wished date is not the promise, and names the earliest wish that would have been met. */
    private Message wishRefused(LocalDate wish) {
        CompletionForecast forecast = problem.forecast();
        Optional<LocalDate> material = problem.inquiry().lines().stream()
                .flatMap(line -> line.item().materialDate().stream())
                .max(Comparator.naturalOrder())
                .filter(wish::isBefore);
        Message cause;
        if (wish.isBefore(problem.dates().at(0))) {
            cause = Message.of("wishTooSoon");
        } else if (material.isPresent()) {
            cause = Message.of("wishBeforeMaterial", material.get());
        } else if (decision.turnAway() && !wish.isBefore(problem.dates().earliestSafe())) {
            cause = Message.of("wishUnwanted");
        } else {
            cause = Message.of(
                    "wishUnlikely", forecast.onTime(wish), problem.dates().floor.safe());
        }
        LocalDate safe = problem.dates().earliestSafe();
        return Message.of(
                "wishRefused", cause, decision.turnAway() || decision.date().isBefore(safe) ? decision.date() : safe);
    }

    private void addCustomer(List<Message> notes) {
        Loyalty loyalty = problem.buyer().loyalty();
        if (loyalty.standing().isAtRisk()) {
            notes.add(Message.of(
                    "customerAtRisk",
                    loyalty.name(),
                    loyalty.standing().isQuiet()
                            ? Message.of(
                                    "customerQuiet",
                                    Math.round(loyalty.standing().daysSilent()))
                            : "",
                    Math.round(100 * problem.dates().floor.chance())));
        }
    }

    private Optional<Message> largeLot() {
        double largest = state.learned().work().largestLot().orElse(Double.POSITIVE_INFINITY);
        return problem.inquiry().lines().stream()
                        .anyMatch(line -> line.item().quantity().orElse(0) > FAR_LOT * largest)
                ? Optional.of(Message.of("lotBeyondLog", Math.round(largest)))
                : Optional.empty();
    }

    private void addUnknowns(List<Message> notes) {
        Inquiry inquiry = problem.inquiry();
        CompletionForecast forecast = problem.forecast();
        Set<String> unused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        unused.addAll(inquiry.item().attributes().keySet());
        for (AttributeEffect effect : forecast.effects()) {
            unused.remove(effect.name());
            if (effect.kind() == AttributeEffect.Kind.NEW
                    && (effect.name().equals("part") || forecast.isNotable(effect))) {
                notes.add(Message.of("newValue", effect.name(), effect.value()));
            }
        }
        List<Message> missing = forecast.effects().stream()
                .filter(effect -> effect.kind() == AttributeEffect.Kind.MISSING && forecast.isNotable(effect))
                .map(effect -> Message.of("attributeAdds", effect.name(), Math.rint(effect.days())))
                .toList();
        if (!missing.isEmpty()) {
            notes.add(Message.of("attributeMissing", missing));
        }
        if (!unused.isEmpty() && inquiry.item().materialDate().isEmpty()) {
            notes.add(Message.of("attributeUnused", new Message.Names(List.copyOf(unused))));
        }
        if (forecast.isEstimated()
                && !state.learned().work().tellsOrdersApart()
                && inquiry.price().isEmpty()) {
            notes.add(Message.of("usualSize"));
        }
    }

    private Optional<Message> outsideExperience(LocalDate promised) {
        double days = problem.forecast().daysTo(promised);
        return state.learned()
                .range()
                .filter(range -> range.isFarAbove(days) || range.isFarBelow(days))
                .map(range -> Message.of(
                        "unusualLeadTime",
                        Math.rint(days),
                        Math.round(range.shortest()),
                        Math.round(range.longest()),
                        range.isFarBelow(days) ? Message.of("perhapsTooSmall") : causeOfDelay(range, days)));
    }

    private Message causeOfDelay(UsualRange range, double days) {
        CompletionForecast forecast = problem.forecast();
        RouteTiming timing = forecast.request.timing();
        double size = timing.usual() - range.largestOwn();
        double queue = timing.quoted() - timing.own();
        if (!range.isFarAbove(forecast.daysTo(forecast.doneBy(FloorProjection.SAFE, 0)))
                && !range.isFarAbove(timing.own())) {
            return Message.of(
                    problem.inquiry().price().isPresent() && problem.buyer().priceShare() < 1
                            ? "notWorthItsPrice"
                            : "marginOfSafety");
        }
        if (timing.knownDelay() >= Math.max(1, Math.max(size, queue))) {
            return Message.of("knownDelay", Math.rint(timing.knownDelay()));
        }
        if (Math.max(timing.usual(), queue) < days / 10) {
            return Message.of("delayUnexplained");
        }
        if (size > queue || queue < days / 3) {
            return Message.of("muchOwnWork", Math.rint(timing.usual()));
        }
        return Message.of("muchWorkAhead", Math.rint(queue));
    }
}
