package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lltq.api.Shop;
import org.lltq.shop.orders.DateChoice;
import org.lltq.shop.orders.DatedOffer;

/** A few dates to put before a customer. */
public final class DateChoices {
    /** The chances whose first dates are offered. */
    private static final List<Double> CHANCES = List.of(0.3, 0.5, 0.7, 0.9, 0.95);

    private static final int LEAST_EARLIER = 2;
    private static final int MOST_EARLIER = 3;

    private DateChoices() {}

    /** Returns the recommended date, some earlier and safer ones, and any wished one, earliest first. */
    public static List<DateChoice> of(InquiryAppraisal appraisal, Optional<LocalDate> wished) {
        Optional<LocalDate> promised = appraisal.offer().map(DatedOffer::date);
        Shop shop = appraisal.shopState().loads().layout().shop();
        LocalDate own = appraisal.turnAway() ? appraisal.readyBy() : promised.orElseThrow();
        NavigableSet<LocalDate> dates =
                CHANCES.stream().map(appraisal::doneBy).collect(Collectors.toCollection(TreeSet::new));
        for (LocalDate day = own.minusDays(1);
                dates.headSet(own).size() < LEAST_EARLIER && !day.isBefore(appraisal.firstWorkingDay());
                day = day.minusDays(1)) {
            if (shop.isOpen(day)) {
                dates.add(day);
            }
        }
        while (dates.headSet(own).size() > MOST_EARLIER) {
            dates.pollFirst();
        }
        dates.add(own);
        dates.add(appraisal.earliestSafe());
        promised.ifPresent(dates::add);
        wished.filter(day -> !day.isBefore(appraisal.firstWorkingDay()))
                .ifPresent(day -> dates.add(appraisal.offerBy(day).date()));
        return dates.stream()
                .map(appraisal::lastAlike)
                .distinct()
                .map(appraisal::offerBy)
                .map(offer -> new DateChoice(
                        offer,
                        promised.equals(Optional.of(offer.date())),
                        offer.date().isBefore(promised.orElse(LocalDate.MAX))
                                ? OptionalDouble.of(Math.max(0, appraisal.cost(offer))
                                        / offer.terms().winProbability())
                                : OptionalDouble.empty()))
                .toList();
    }
}
