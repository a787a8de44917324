package org.lltq.engine.model;

/** Adds weighted rows to a sum, four in each pass, since a short pass spends most of its time on starting and storing. */
public final class RowSum {
    public static final int TOGETHER = 4;

    private final double[] sum;
    private final int length;
    private final double[] weights = new double[TOGETHER];
    private final double[][] rows = new double[TOGETHER][];
    private int waiting;

    public RowSum(double[] sum, int length) {
        this.sum = sum;
        this.length = length;
    }

    public void add(double weight, double[] row) {
        if (waiting > 0 && rows[waiting - 1] == row) {
            weights[waiting - 1] += weight;
        } else if (weight != 0) {
            if (waiting == TOGETHER) {
                finish();
            }
            weights[waiting] = weight;
            rows[waiting++] = row;
        }
    }

    /** Adds the rows that still wait, and returns the sum. */
    public double[] finish() {
        if (waiting == 1) {
            RowMath.addScaled(weights[0], rows[0], sum, 0, length);
        } else if (waiting > 1) {
            for (int unused = waiting; unused < TOGETHER; unused++) {
                weights[unused] = 0;
                rows[unused] = rows[0];
            }
            RowMath.addFour(weights, rows, sum, length);
        }
        waiting = 0;
        return sum;
    }
}
