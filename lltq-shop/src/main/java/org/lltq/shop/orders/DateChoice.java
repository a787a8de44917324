package org.lltq.shop.orders;

import java.util.OptionalDouble;

/**
 * One date on the menu that is put before a customer.
 *
 * @param offer its terms tell whether the shop's settings allow the date, which is seldom so of an earlier one
 * @param recommended whether it is the date of the {@link Promise}
 * @param surcharge for a date before the recommended one, the sum to add to the price at which it earns as much as that one. It
 *     takes the customer to accept the date as readily at the higher price, and does not make the date any safer
 */
public record DateChoice(DatedOffer offer, boolean recommended, OptionalDouble surcharge) {}
