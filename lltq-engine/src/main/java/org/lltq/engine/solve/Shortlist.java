package org.lltq.engine.solve;

/**
 * The lead times, shorter than the first safe one, that can win for one class and amount of work.
 *
 * @param lines triples of a lead-time index and the range of levels on which it can win for some size
 * @param bySize for each size from the smallest, triples of a position in {@code lines} and the levels for that size
 */
record Shortlist(int[] lines, int[][] bySize) {
    static final int TRIPLE = 3;
}
