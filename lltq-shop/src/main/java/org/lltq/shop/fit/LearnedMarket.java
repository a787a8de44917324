package org.lltq.shop.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Scenario;

/**
 * What a book says of a shop's customers.
 *
 * @param scenario with the win curves, reputation effects, shares, arrival rate and order sizes as they now seem
 * @param isNews whether that differs from the scenario in use, by more than chance and by enough to matter
 * @param quotesByClass the won and lost quotes that counted, in the order of the scenario's classes
 *
 * @param changedAround when the market last changed, if it did
 */
public record LearnedMarket(
        Scenario scenario, boolean isNews, List<Integer> quotesByClass, int won, Optional<LocalDate> changedAround) {}
