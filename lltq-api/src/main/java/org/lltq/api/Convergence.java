package org.lltq.api;

/**
 * How a solve went.
 *
 * @param iterations stages of a finite horizon, or policy improvements of an infinite one
 * @param converged whether the error bound met its target; always so for a finite horizon
 * @param errorBound the most that any value can differ from the optimum (for a heuristic, from its own policy's value);
 *     0 for a finite horizon, which is exact but for rounding
 * @param evaluationShare the fraction of allowed lead times that a heuristic tried; 1 for the exact solver
 */
public record Convergence(int iterations, boolean converged, double errorBound, double evaluationShare) {
    /** Checks the ranges. */
    public Convergence {
        Check.between("iterations", iterations, 0, Integer.MAX_VALUE);
        Check.that(errorBound >= 0, "errorBound", errorBound, "atLeast", 0);
        Check.that(evaluationShare >= 0, "evaluationShare", evaluationShare, "atLeast", 0);
    }
}
