package org.lltq.shop.orders;

import java.time.LocalDate;
import java.util.Optional;

/**
 * An order in work whose promise has passed, or will more likely be broken than kept.
 *
 * @param order as it was given to the planner
 * @param overdue whether the promised day, or that of one of its lines, has passed
 * @param onTimeProbability the chance that the promise holds; 0 if it is overdue
 * @param finish the day by which it is as likely as not to be delivered
 * @param safeDate the day to tell the customer, which holds nine times in ten
 * @param workCentre the centre that it should have reached, in a shop that lists centres
 */
public record OrderAtRisk(
        Order order,
        boolean overdue,
        double onTimeProbability,
        LocalDate finish,
        LocalDate safeDate,
        Optional<String> workCentre) {}
