package org.lltq.shop.regression;

import java.util.function.IntPredicate;

/** Binary search by a test, which the JDK offers only by a key. */
public final class Bisection {
    private Bisection() {}

    /** Returns the first position below {@code end} that passes, or else {@code end}. All later ones should pass too. */
    public static int first(int end, IntPredicate passes) {
        int low = 0;
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
