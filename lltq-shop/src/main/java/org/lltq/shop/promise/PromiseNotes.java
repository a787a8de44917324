package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lltq.api.Note;
import org.lltq.api.Shop;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.forecast.AttributeEffect;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.RouteTiming;
import org.lltq.shop.forecast.UsualRange;
import org.lltq.shop.message.Message;
import org.lltq.shop.orders.Inquiry;

/** What the asker of a date should know besides its reason. */
record PromiseNotes(ShopState state, DateProblem problem, Decision decision) {
    /** A quantity of over this many times the largest lot is far beyond the log. */
    private static final double FAR_LOT = 2;

    List<Note> on(LocalDate promised, Optional<LocalDate> orderBy) {
        ShopLayout layout = state.loads().layout();
        Shop shop = layout.shop();
        Inquiry inquiry = problem.inquiry();
        List<Note> notes = new ArrayList<>();
        if (decision.ground() == Decision.Ground.LONG_ON_PURPOSE && orderBy.isPresent()) {
            notes.add(note("longOnPurpose", problem.earliestSafe()));
        }
        // A short log has not seen the dates that it gives, and its own note says why.
        boolean expected = decision.ground() == Decision.Ground.WISH
                || state.learned().shortLog().isPresent() && problem.forecast().isEstimated();
        outsideExperience(promised)
                .filter(any -> !expected)
                .or(this::largeLot)
                .ifPresent(text -> notes.add(new Note("outsideExperience", text)));
        addCustomer(notes);
        state.learned().shortLog().ifPresent(log -> notes.add(note("shortLog", Math.round(log.days()), log.open())));
        orderBy.ifPresent(day -> {
            double chance =
                    problem.forecast().chanceIfOrderedIn(problem.forecast().daysTo(day), promised);
            if (chance < Math.min(0.5, problem.forecast().onTime(promised) - FloorProjection.NOTABLE)
                    && !state.isTakenAtItsWord()) {
                notes.add(note("orderSoon", day, Math.round(100 * chance)));
            }
        });
        Reasons.holidaysRunOut(shop, promised).forEach(text -> notes.add(new Note("holidaysRunOut", text)));
        if (shop.holidays().isEmpty()
                && !promised.isBefore(LocalDate.of(state.on().getYear(), 12, 24))) {
            notes.add(note("noHolidays"));
        }
        Forecaster forecaster = state.forecaster();
        if (forecaster.deliveries() == 0) {
            notes.add(note(
                    "littleHistory",
                    ForecastTrainer.FEWEST_DELIVERIES,
                    forecaster.basis() == Forecaster.Basis.SCENARIO
                            ? " alone"
                            : ", and on the shop's own promises and any deliveries so far"));
        }
        if (layout.listsCentres()
                && inquiry.route().stream()
                        .anyMatch(operation -> operation.workCentre().isEmpty())) {
            notes.add(note("noRoute"));
        }
        if (problem.winIsAssumed()) {
            notes.add(note("winChanceAssumed"));
        }
        addUnknowns(notes);
        if (!state.forgotten().isEmpty()) {
            notes.add(note("longOverdue", Reasons.names(state.forgotten())));
        }
        return notes;
    }

    private static Note note(String code, Object... arguments) {
        return new Note(code, Message.of(code, arguments).toString());
    }

    private void addCustomer(List<Note> notes) {
        Loyalty loyalty = problem.loyalty();
        if (loyalty.standing().isAtRisk()) {
            notes.add(note(
                    "customerAtRisk",
                    loyalty.name(),
                    loyalty.standing().isQuiet()
                            ? Message.of(
                                    "customerQuiet",
                                    Math.round(loyalty.standing().daysSilent()))
                            : "",
                    Math.round(100 * problem.floor().chance())));
        }
    }

    private Optional<String> largeLot() {
        double largest = state.learned().work().largestLot().orElse(Double.POSITIVE_INFINITY);
        return problem.inquiry().lines().stream()
                        .anyMatch(line -> line.item().quantity().orElse(0) > FAR_LOT * largest)
                ? Optional.of(Message.of("lotBeyondLog", Math.round(largest)).toString())
                : Optional.empty();
    }

    private void addUnknowns(List<Note> notes) {
        Inquiry inquiry = problem.inquiry();
        CompletionForecast forecast = problem.forecast();
        Set<String> unused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        unused.addAll(inquiry.item().attributes().keySet());
        for (AttributeEffect effect : forecast.effects()) {
            unused.remove(effect.name());
            if (effect.kind() == AttributeEffect.Kind.NEW
                    && (effect.name().equals("part") || forecast.isNotable(effect))) {
                notes.add(note("newValue", effect.name(), effect.value()));
            }
        }
        String missing = forecast.effects().stream()
                .filter(effect -> effect.kind() == AttributeEffect.Kind.MISSING && forecast.isNotable(effect))
                .map(effect -> effect.name() + " (up to " + Reasons.days(Math.rint(effect.days())) + ")")
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            notes.add(note("attributeMissing", missing));
        }
        if (!unused.isEmpty() && inquiry.item().materialDate().isEmpty()) {
            notes.add(note("attributeUnused", new Message.Names(List.copyOf(unused))));
        }
        if (forecast.isEstimated()
                && !state.learned().work().tellsOrdersApart()
                && inquiry.price().isEmpty()) {
            notes.add(note("usualSize"));
        }
    }

    private Optional<String> outsideExperience(LocalDate promised) {
        double days = problem.forecast().daysTo(promised);
        return state.learned()
                .range()
                .filter(range -> range.isFarAbove(days) || range.isFarBelow(days))
                .map(range -> "This date is " + Reasons.days(Math.rint(days))
                        + " off, while the shop has usually taken or promised from "
                        + Math.round(range.shortest()) + " to " + Math.round(range.longest()) + ". "
                        + (range.isFarBelow(days)
                                ? "The order may be smaller than meant, or work in hand may be missing from the log."
                                : causeOfDelay(range, days)));
    }

    private String causeOfDelay(UsualRange range, double days) {
        CompletionForecast forecast = problem.forecast();
        RouteTiming timing = forecast.request.timing();
        double size = timing.usual() - range.largestOwn();
        double queue = timing.quoted() - timing.own();
        if (!range.isFarAbove(forecast.daysTo(forecast.doneBy(0.9, 0))) && !range.isFarAbove(timing.own())) {
            return problem.inquiry().price().isPresent() && problem.priceShare() < 1
                    ? "The order could be ready much sooner, but is not worth the shop's time at its price; check the price."
                    : "The order could be ready much sooner, and the rest is a margin of safety.";
        }
        if (timing.knownDelay() >= Math.max(1, Math.max(size, queue))) {
            return "It waits " + Reasons.days(Math.rint(timing.knownDelay()))
                    + " for material, an outside step or a machine that is down.";
        }
        if (Math.max(timing.usual(), queue) < days / 10) {
            return "Neither its own work nor the work ahead explains that; it follows from how long the log's orders are taking.";
        }
        if (size > queue || queue < days / 3) {
            return "Its own work comes to " + Reasons.days(Math.rint(timing.usual()))
                    + "; check the hours or the quantity, and the shop's capacity.";
        }
        return "About " + Reasons.days(Math.rint(queue))
                + " of work are ahead of it; check the shop's capacity, and whether orders that are done still stand as open.";
    }
}
