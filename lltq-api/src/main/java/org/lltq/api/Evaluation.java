package org.lltq.api;

import java.util.List;

/**
 * The exact expected course of a policy.
 *
 * @param arrivals the number of customers
 * @param overall over all customers
 * @param customers in the order of {@link Scenario#customers()}; rates are per arrival of that class
 * @param utilisation the share of time that the shop works
 * @param declineRate the share of customers who get no quote
 * @param serviceBreachRate the share of customers quoted a lead time that the service level forbids
 * @param timeline what some of the customers find, evenly spaced and starting with the first
 */
public record Evaluation(
        int arrivals,
        Performance overall,
        List<Performance> customers,
        double utilisation,
        double declineRate,
        double serviceBreachRate,
        List<Moment> timeline) {
    /** Copies the lists. */
    public Evaluation {
        customers = List.copyOf(customers);
        timeline = List.copyOf(timeline);
    }

    /**
     * The shop as one customer finds it, on average.
     *
     * @param arrival the customer's number, from 1
     * @param backlog the expected backlog
     * @param reputation the expected tardiness index
     * @param utilisation the share of time that the shop works until the next customer
     */
    public record Moment(int arrival, double backlog, double reputation, double utilisation) {}
}
