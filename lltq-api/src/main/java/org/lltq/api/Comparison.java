package org.lltq.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Policies scored in one scenario.
 *
 * @param policies the most profitable per arrival first
 * @param frontier the optimal policy under rising service levels
 * @param warnings how the scenario misleads, if it does
 */
public record Comparison(List<Entry> policies, List<FrontierPoint> frontier, List<Warning> warnings) {
    /** Copies the lists. */
    public Comparison {
        policies = List.copyOf(policies);
        frontier = List.copyOf(frontier);
        warnings = List.copyOf(warnings);
    }

    /**
     * One policy's score.
     *
     * @param name without any parameter
     * @param parameter a tuned rule's best, in model units
     * @param evaluation how it does
     * @param warning a rule's own reason to distrust it here
     */
    public record Entry(String name, OptionalDouble parameter, Evaluation evaluation, Optional<String> warning) {}

    /**
     * The best that the shop can do under one service level.
     *
     * @param serviceLevel the least chance of being met that each quote must have
     * @param performance of the optimal policy under it
     */
    public record FrontierPoint(double serviceLevel, Performance performance) {}
}
