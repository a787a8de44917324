package org.lltq.engine.simulate;

/** Student's t, written out so that the engine needs no library on an embedder's module path. */
public final class StudentT {
    private static final int EXACT_UP_TO = 1000;
    /** Beyond this t the tail is summed itself, since taking the rest from 1 would lose its digits. */
    private static final double FAR = 4;

    private StudentT() {}

    /** Returns the t for which P(|T| ≤ t) = 0.95. */
    static double critical(int freedom) {
        double low = 0;
        double high = 13;
        for (int step = 0; step < 50; step++) {
            double middle = (low + high) / 2;
            if (beyond(middle, freedom) > 0.05) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Returns P(|T| > t). With t = √ν·tan θ there is a series in cos θ whose terms below the power ν give P(|T| ≤ t), and
     * whose others give the rest.
     */
    public static double beyond(double t, long freedom) {
        if (freedom > EXACT_UP_TO) {
            // (ν − ½)·ln(1 + t²/ν) has all but the same distribution for every large ν.
            return beyond(
                    Math.sqrt(EXACT_UP_TO
                            * Math.expm1((freedom - 0.5) / (EXACT_UP_TO - 0.5) * Math.log1p(t * t / freedom))),
                    EXACT_UP_TO);
        }
        double angle = Math.atan(Math.abs(t) / Math.sqrt(freedom));
        double cosine = Math.cos(angle);
        boolean odd = freedom % 2 == 1;
        double term = odd ? cosine : 1;
        double head = 0;
        double tail = 0;
        for (int power = odd ? 1 : 0;
                power < freedom || Math.abs(t) > FAR && term > 1e-17 * tail + Double.MIN_NORMAL;
                power += 2) {
            if (power < freedom) {
                head += term;
            } else {
                tail += term;
            }
            term *= cosine * cosine * (power + 1) / (power + 2);
        }
        double scale = odd ? 2 / Math.PI : 1;
        return Math.abs(t) > FAR
                ? scale * Math.sin(angle) * tail
                : 1 - scale * ((odd ? angle : 0) + Math.sin(angle) * head);
    }
}
