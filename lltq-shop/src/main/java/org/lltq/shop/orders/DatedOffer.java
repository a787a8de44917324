package org.lltq.shop.orders;

import java.time.LocalDate;
import org.lltq.api.Offer;

/**
 * What promising one date would bring. Every figure is that date's.
 *
 * @param date a working day
 * @param workingDays from the day of the request
 * @param expectedDaysLate in working days, if the order is won
 * @param terms the chances and the money; its lead time is the longest, in model units, that falls on the date
 */
public record DatedOffer(LocalDate date, int workingDays, double expectedDaysLate, Offer terms) {}
