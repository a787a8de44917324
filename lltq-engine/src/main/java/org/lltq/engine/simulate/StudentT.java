package org.lltq.engine.simulate;

/** Student's t, written out so that an embedder's simulations need no library on the module path. */
final class StudentT {
    private static final int EXACT_UP_TO = 1000;
    private static final double NORMAL_95 = 1.959963984540054;

    private StudentT() {}

    /** Returns the t for which P(|T| ≤ t) = 0.95. */
    static double critical(int freedom) {
        if (freedom > EXACT_UP_TO) {
            // The first term of the Cornish–Fisher expansion; the next is below 3e-6 here.
            return NORMAL_95 + (Math.pow(NORMAL_95, 3) + NORMAL_95) / (4.0 * freedom);
        }
        double low = 0;
        double high = Math.PI / 2;
        for (int step = 0; step < 50; step++) {
            double angle = (low + high) / 2;
            if (within(angle, freedom) < 0.95) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return Math.sqrt(freedom) * Math.tan(low);
    }

    /** P(|T| ≤ √ν·tan θ), which is a finite series in cos θ for whole ν. */
    private static double within(double angle, int freedom) {
        double cosine = Math.cos(angle);
        boolean odd = freedom % 2 == 1;
        double sum = 0;
        double term = odd ? cosine : 1;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cosine * cosine * (power + 1) / (power + 2);
        }
        return odd ? 2 / Math.PI * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
    }
}
