package org.lltq.shop.promise;

import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * What a desk or a command knows of an inquiry besides its work and its class.
 *
 * @param customerName empty if nobody is named
 * @param serviceLevel this customer's own, in place of the shop's
 * @param reputationDays in place of the shop's
 * @param setUpHours the part of the order's hours that does not grow with its quantity
 * @param lastAlike maps a date to the last one that is the same to the customer, as with one delivery day a week
 */
public record InquiryTerms(
        String customerName,
        OptionalDouble serviceLevel,
        OptionalDouble reputationDays,
        double setUpHours,
        UnaryOperator<LocalDate> lastAlike) {
    public static final InquiryTerms NONE =
            new InquiryTerms("", OptionalDouble.empty(), OptionalDouble.empty(), 0, UnaryOperator.identity());

    public InquiryTerms from(String name) {
        return new InquiryTerms(name, serviceLevel, reputationDays, setUpHours, lastAlike);
    }

    public InquiryTerms atReputation(double days) {
        return new InquiryTerms(customerName, serviceLevel, OptionalDouble.of(days), setUpHours, lastAlike);
    }
}
