package org.lltq.api.study;

import java.util.List;
import java.util.Optional;
import org.lltq.api.Performance;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;

/**
 * What one scenario of a study leaves behind; its size does not depend on the number of states.
 *
 * @param convergenceBound the paper's ‖f₁ − f₀‖·βⁿ/(1 − β), or the measured bound of an infinite horizon
 * @param moments the 5 × 5 sums of products of (1, a, B, level, L) over the states that are not declined
 * @param heatMaps kept for the first few tests only
 * @param priceMoments the same as {@code moments} with the price factor for L; empty for a test that was saved without them
 * @param performance of the optimum over the horizon, or its first 1,000 customers; nothing under published dynamics
 */
public record TestResult(
        long states,
        double value,
        double seconds,
        boolean converged,
        double convergenceBound,
        List<Double> moments,
        List<Breaks> breaks,
        List<Score> scores,
        List<HeatMap> heatMaps,
        List<Double> priceMoments,
        Optional<Performance> performance) {
    /** Copies the lists. */
    public TestResult {
        moments = List.copyOf(moments);
        breaks = List.copyOf(breaks);
        scores = List.copyOf(scores);
        heatMaps = List.copyOf(heatMaps);
        priceMoments = List.copyOf(priceMoments);
    }

    /** Makes a result without prices or performance. */
    public TestResult(
            long states,
            double value,
            double seconds,
            boolean converged,
            double convergenceBound,
            List<Double> moments,
            List<Breaks> breaks,
            List<Score> scores,
            List<HeatMap> heatMaps) {
        this(
                states,
                value,
                seconds,
                converged,
                convergenceBound,
                moments,
                breaks,
                scores,
                heatMaps,
                List.of(),
                Optional.empty());
    }

    /** The states whose optimal lead time moves against the paper's near-monotone property along one axis. */
    public record Breaks(Axis axis, long count, Optional<Example> example) {}

    /** A state that breaks the property, with the lead time one state down the axis. */
    public record Example(State state, int leadTime, int previousLeadTime) {}

    /** How one heuristic or quoting rule did. Deviations and the share are percentages; a rule tries no lead times. */
    public record Score(
            String heuristic,
            double averageDeviation,
            double worstDeviation,
            double evaluationShare,
            double seconds,
            boolean converged,
            Optional<Performance> performance) {
        /** Makes a score without performance. */
        public Score(
                String heuristic,
                double averageDeviation,
                double worstDeviation,
                double evaluationShare,
                double seconds,
                boolean converged) {
            this(heuristic, averageDeviation, worstDeviation, evaluationShare, seconds, converged, Optional.empty());
        }
    }
}
