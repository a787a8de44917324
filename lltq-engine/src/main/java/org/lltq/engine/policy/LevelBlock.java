package org.lltq.engine.policy;

import org.lltq.engine.bellman.ValueTable;

/**
 * The LU factors of I − A, where A is the part of a fixed policy's map that stays within one reputation level. That is
 * a diagonally dominant M-matrix, so elimination needs no pivoting.
 */
final class LevelBlock {
    private final double[][] rows;
    /** The column after each row's last nonzero entry. One order adds only so much backlog, so rows end early. */
    private final int[] ends;

    /** Reads A off the policy by applying it to unit vectors; {@code zero} is all 0 before and after. */
    LevelBlock(PolicyColumn policy, int level, ValueTable zero, double[] scratch) {
        int width = zero.table.length;
        rows = new double[width][width];
        ends = new int[width];
        double[] unit = new double[width];
        double[] out = new double[width];
        for (int column = 0; column < width; column++) {
            unit[column] = 1;
            zero.setLevel(level, unit, 0);
            policy.apply(zero, 0, scratch, out);
            unit[column] = 0;
            for (int row = 0; row < width; row++) {
                rows[row][column] = (row == column ? 1 : 0) - out[row];
                if (rows[row][column] != 0) {
                    ends[row] = column + 1;
                }
            }
        }
        zero.setLevel(level, unit, 0);
        for (int pivot = 0; pivot < width; pivot++) {
            eliminateBelow(pivot);
        }
    }

    private void eliminateBelow(int pivot) {
        double[] source = rows[pivot];
        for (int row = pivot + 1; row < rows.length; row++) {
            double[] target = rows[row];
            if (target[pivot] != 0) {
                double factor = target[pivot] / source[pivot];
                target[pivot] = factor;
                for (int column = pivot + 1; column < ends[pivot]; column++) {
                    target[column] -= factor * source[column];
                }
                ends[row] = Math.max(ends[row], ends[pivot]);
            }
        }
    }

    /** Overwrites b with (I − A)⁻¹·b. */
    void solve(double[] b) {
        for (int row = 0; row < rows.length; row++) {
            double sum = b[row];
            for (int column = 0; column < row; column++) {
                sum -= rows[row][column] * b[column];
            }
            b[row] = sum;
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            double sum = b[row];
            for (int column = row + 1; column < ends[row]; column++) {
                sum -= rows[row][column] * b[column];
            }
            b[row] = sum / rows[row][row];
        }
    }
}
