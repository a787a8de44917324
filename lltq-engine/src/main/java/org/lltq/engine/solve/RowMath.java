package org.lltq.engine.solve;

/**
 * Loops along the reputation axis. Each is kept this plain, with one index for all arrays, because that is the shape
 * the JIT compiler turns into SIMD instructions.
 */
final class RowMath {
    private RowMath() {}

    static void scale(double factor, double[] row, double[] out, int from, int to) {
        for (int t = from; t < to; t++) {
            out[t] = factor * row[t];
        }
    }

    static void addScaled(double factor, double[] row, double[] sum, int from, int to) {
        for (int t = from; t < to; t++) {
            sum[t] += factor * row[t];
        }
    }

    static void addWeighted(double factor, double[] weight, double[] row, double[] sum) {
        for (int t = 0; t < weight.length; t++) {
            sum[t] += factor * weight[t] * row[t];
        }
    }

    /** Raises {@code greatest} to x = revenue − declined. */
    static void raiseMargin(double revenue, double[] declined, double[] greatest) {
        for (int t = 0; t < greatest.length; t++) {
            greatest[t] = Math.max(greatest[t], revenue - declined[t]);
        }
    }

    /** Sets {@code gain} to the better of two lead times that share a bracket. */
    static void setGain(
            double slope, double flatSlope, double revenue, double[] declined, double[] bracket, double[] gain) {
        for (int t = 0; t < gain.length; t++) {
            gain[t] = slope * (revenue - declined[t] + bracket[t]);
        }
        // One loop for both is too large for the compiler to vectorise.
        if (flatSlope < slope) {
            softenLosses(flatSlope / slope, gain);
        }
    }

    private static void softenLosses(double factor, double[] gain) {
        for (int t = 0; t < gain.length; t++) {
            gain[t] = Math.max(gain[t], factor * gain[t]);
        }
    }

    static void raiseGain(
            double slope, double revenue, double[] declined, double[] bracket, double[] gain, int from, int to) {
        for (int t = from; t < to; t++) {
            gain[t] = Math.max(gain[t], slope * (revenue - declined[t] + bracket[t]));
        }
    }

    static void setMargin(double revenue, double[] declined, double[] margin, int from, int to) {
        for (int t = from; t < to; t++) {
            margin[t] = revenue - declined[t];
        }
    }

    static void setLine(double slope, double[] margin, double[] bracket, double[] gain, int from, int to) {
        for (int t = from; t < to; t++) {
            gain[t] = slope * (margin[t] + bracket[t]);
        }
    }

    static int firstNotBelow(double[] row, double raisedBy, double[] bound, int from, int to) {
        for (int t = from; t < to; t++) {
            if (row[t] + raisedBy >= bound[t]) {
                return t;
            }
        }
        return to;
    }

    static void raise(double[] row, double[] greatest, int from, int to) {
        for (int t = from; t < to; t++) {
            greatest[t] = Math.max(greatest[t], row[t]);
        }
    }

    /** Returns the first level on which a line, raised by {@code guard}, beats {@code best}, or else {@code to}. */
    static int firstAbove(
            double slope, double[] margin, double[] bracket, double guard, double[] best, int from, int to) {
        for (int t = from; t < to; t++) {
            if (slope * (margin[t] + bracket[t] + guard) > best[t]) {
                return t;
            }
        }
        return to;
    }

    /** Returns the last such level, given that {@code from} is one. */
    static int lastAbove(
            double slope, double[] margin, double[] bracket, double guard, double[] best, int from, int to) {
        for (int t = to - 1; t > from; t--) {
            if (slope * (margin[t] + bracket[t] + guard) > best[t]) {
                return t;
            }
        }
        return from;
    }

    static int endOfRun(int[] row, int from, int to) {
        int first = row[from];
        for (int t = from + 1; t < to; t++) {
            if (row[t] != first) {
                return t;
            }
        }
        return to;
    }
}
