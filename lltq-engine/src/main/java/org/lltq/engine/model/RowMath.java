package org.lltq.engine.model;

import java.util.Arrays;

/**
 * Loops along the reputation axis. Each is kept this plain, with one index for all arrays, because that is the shape
 * the JIT compiler turns into SIMD instructions.
 */
public final class RowMath {
    /** On shorter rows, starting a loop costs more than its vectors save. */
    public static final int SHORTEST_WORTH_VECTORS = 8;

    private RowMath() {}

    public static void scale(double factor, double[] row, double[] out, int from, int to) {
        for (int t = from; t < to; t++) {
            out[t] = factor * row[t];
        }
    }

    public static void addScaled(double factor, double[] row, double[] sum, int from, int to) {
        for (int t = from; t < to; t++) {
            sum[t] += factor * row[t];
        }
    }

    public static void addWeighted(double factor, double[] weight, double[] row, double[] sum) {
        for (int t = 0; t < weight.length; t++) {
            sum[t] += factor * weight[t] * row[t];
        }
    }

    /** Adds four weighted rows in one pass. */
    public static void addFour(double[] weights, double[][] rows, double[] sum, int length) {
        double a = weights[0];
        double b = weights[1];
        double c = weights[2];
        double d = weights[3];
        double[] first = rows[0];
        double[] second = rows[1];
        double[] third = rows[2];
        double[] fourth = rows[3];
        for (int t = 0; t < length; t++) {
            sum[t] += a * first[t] + b * second[t] + (c * third[t] + d * fourth[t]);
        }
    }

    public static void addLine(
            double slope, double[] weight, double revenue, double[] declined, double[] bracket, double[] sum) {
        for (int t = 0; t < weight.length; t++) {
            sum[t] += slope * weight[t] * (revenue - declined[t] + bracket[t]);
        }
    }

    /** Raises {@code greatest} to x = revenue − declined. */
    public static void raiseMargin(double revenue, double[] declined, double[] greatest) {
        for (int t = 0; t < greatest.length; t++) {
            greatest[t] = Math.max(greatest[t], revenue - declined[t]);
        }
    }

    /** Sets {@code gain} to the better of two slopes on one bracket: max(s·y, f·y) = (s + f)/2·y + (s − f)/2·|y|. */
    public static void setGain(
            double slope, double flatSlope, double revenue, double[] declined, double[] bracket, double[] gain) {
        double mean = (slope + flatSlope) / 2;
        double spread = (slope - flatSlope) / 2;
        for (int t = 0; t < gain.length; t++) {
            double ifWon = revenue - declined[t] + bracket[t];
            gain[t] = mean * ifWon + spread * Math.abs(ifWon);
        }
    }

    /** Raises {@code gain} to a line, by (d + |d|)/2 for a difference d: Math.max, which minds NaN and −0, takes 1.1 to 1.3 times as long. */
    public static void raiseGain(
            double slope, double revenue, double[] declined, double[] bracket, double[] gain, int from, int to) {
        for (int t = from; t < to; t++) {
            double ahead = slope * (revenue - declined[t] + bracket[t]) - gain[t];
            gain[t] += 0.5 * (ahead + Math.abs(ahead));
        }
    }

    /** Raises {@code gain} to the better of two slopes on one bracket. */
    public static void raiseGain(
            double slope, double flatSlope, double revenue, double[] declined, double[] bracket, double[] gain) {
        double mean = (slope + flatSlope) / 2;
        double spread = (slope - flatSlope) / 2;
        for (int t = 0; t < gain.length; t++) {
            double ifWon = revenue - declined[t] + bracket[t];
            double ahead = mean * ifWon + spread * Math.abs(ifWon) - gain[t];
            gain[t] += 0.5 * (ahead + Math.abs(ahead));
        }
    }

    /** Lowers {@code lead} to {@code unit}·gain less a line. */
    public static void lowerLead(
            double unit,
            double[] gain,
            double slope,
            double revenue,
            double[] declined,
            double[] bracket,
            double[] lead,
            int from,
            int to) {
        for (int t = from; t < to; t++) {
            lead[t] = Math.min(lead[t], unit * gain[t] - slope * (revenue - declined[t] + bracket[t]));
        }
    }

    /** Adds a·b, level by level. */
    public static void addProducts(double[] a, double[] b, double[] sum) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += a[t] * b[t];
        }
    }

    /** Returns the greatest absolute value. */
    public static double magnitude(double[] row) {
        double largest = 0;
        for (double entry : row) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    public static double sum(double[] row) {
        double sum = 0;
        for (double entry : row) {
            sum += entry;
        }
        return sum;
    }

    /** Raises {@code greatest} to a − b. */
    public static void raiseDifference(double[] a, double[] b, double[] greatest) {
        for (int t = 0; t < greatest.length; t++) {
            greatest[t] = Math.max(greatest[t], a[t] - b[t]);
        }
    }

    public static void raiseLine(double slope, double[] margin, double[] bracket, double[] greatest, int from, int to) {
        for (int t = from; t < to; t++) {

            greatest[t] = Math.max(greatest[t], slope * (margin[t] + bracket[t]));
        }
    }

    /** Returns the first level on which a line, raised by {@code guard}, beats {@code best}, or else {@code to}. */
    public static int firstAbove(
            double slope, double[] margin, double[] bracket, double guard, double[] best, int from, int to) {
        for (int t = from; t < to; t++) {
            if (slope * (margin[t] + bracket[t] + guard) > best[t]) {
                return t;
            }
        }
        return to;
    }

    /** Returns the last such level, given that {@code from} is one. */
    public static int lastAbove(
            double slope, double[] margin, double[] bracket, double guard, double[] best, int from, int to) {
        for (int t = to - 1; t > from; t--) {
            if (slope * (margin[t] + bracket[t] + guard) > best[t]) {
                return t;
            }
        }
        return from;
    }

    /** Returns the first level after {@code from} whose entry differs, or else {@code to}. */
    public static int endOfRun(short[] row, int from, int to) {
        int same = Arrays.mismatch(row, from, to - 1, row, from + 1, to);
        return same < 0 ? to : from + same + 1;
    }

    public static void setLine(
            double slope, double revenue, double[] declined, double[] bracket, double[] gain, int from, int to) {
        for (int t = from; t < to; t++) {
            gain[t] = slope * (revenue - declined[t] + bracket[t]);
        }
    }

    public static void multiply(double[] weight, double[] row, double[] out) {
        for (int t = 0; t < weight.length; t++) {
            out[t] = weight[t] * row[t];
        }
    }

    /** Returns the most by which an entry exceeds an earlier one. */
    public static double greatestRise(double[] row, int length) {
        double least = row[0];
        double rise = 0;
        for (int t = 1; t < length; t++) {
            if (row[t] < least) {
                least = row[t];
            } else if (row[t] - least > rise) {
                rise = row[t] - least;
            }
        }
        return rise;
    }

    public static void add(double factor, double[] from, double[] to) {
        addScaled(factor, from, to, 0, to.length);
    }
}
