package org.lltq.shop.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Distribution;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * What the user gives a fit: numbers that no log holds, and fallbacks for those that this log may lack.
 *
 * @param calendar the shop; its hours a day count as given only if {@code figures} has them too
 * @param byClass figures for one customer class, by its name in lower case
 * @param orderSize in units of {@link Key#HOURS_PER_UNIT}, like {@code slip}
 * @param log the base scenario's options for reading logs
 * @param keptByLearning the keys that a desk must not relearn; if absent, that is every figure given
 */
public record FitInputs(
        Shop calendar,
        boolean hasCalendar,
        Map<Key, Double> figures,
        Map<String, Map<Key, Double>> byClass,
        Optional<Distribution> orderSize,
        Optional<Distribution> slip,
        Map<String, List<String>> log,
        Optional<List<String>> keptByLearning) {
    /** Figures, in hours and working days. */
    public enum Key {
        HOURS_PER_DAY,
        HOURS_PER_UNIT,
        DISCOUNT_PER_DAY,
        SERVICE_LEVEL,
        ON_TIME_TARGET,
        EXPRESS_SURCHARGE,
        MAY_DECLINE,
        SMOOTHING,
        ARRIVALS_PER_DAY,
        BASE_WIN_RATE,
        LEAD_TIME_SENSITIVITY,
        REPUTATION_SENSITIVITY,
        REVENUE_PER_HOUR,
        PENALTY_PER_DAY,
        MARGIN,
        CURVE_MIDPOINT_DAYS,
        CURVE_SPREAD_DAYS,
        OVERRUN,
        DAYS_TO_ANSWER
    }

    /** Gives a shop's calendar, capacity and work centres, and nothing else. */
    public static FitInputs of(Shop shop) {
        return new FitInputs(
                shop,
                true,
                Map.of(Key.HOURS_PER_DAY, shop.hoursPerDay()),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                Optional.empty());
    }

    public FitInputs with(Key key, double figure) {
        if (!(figure >= 0 && Double.isFinite(figure))) {
            throw Refusal.of(Message.of(
                    "fitFigureNegative", key.name().toLowerCase(Locale.ROOT).replace('_', ' '), figure));
        }
        Map<Key, Double> more = new HashMap<>(figures);
        more.put(key, figure);
        return new FitInputs(calendar, hasCalendar, more, byClass, orderSize, slip, log, keptByLearning);
    }

    /** Returns the same figures as rough ones, which a desk may correct. */
    FitInputs asRough() {
        return new FitInputs(calendar, hasCalendar, figures, byClass, orderSize, slip, log, Optional.of(List.of()));
    }

    public FittedNumber or(Key key, double assumed) {
        return or("", key, assumed);
    }

    /** Returns the figure given for the class, or for all, or else the assumed one. */
    public FittedNumber or(String customer, Key key, double assumed) {
        Double given = byClass.getOrDefault(customer.toLowerCase(Locale.ROOT), Map.of())
                .getOrDefault(key, figures.get(key));
        return given == null
                ? FittedNumber.of(assumed, FittedNumber.Origin.ASSUMED)
                : FittedNumber.of(given, FittedNumber.Origin.GIVEN);
    }
}
