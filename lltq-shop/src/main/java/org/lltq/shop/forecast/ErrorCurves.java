package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lltq.shop.regression.Bisection;
import org.lltq.shop.regression.Censoring;
import org.lltq.shop.regression.Residuals;
import org.lltq.shop.regression.Statistics;

/**
 * The errors of a regression, by its prediction μ. Each curve holds the equally likely errors of the past orders around one μ,
 * and between two curves it interpolates. They are evened out so that μ + error rises with μ at every chance.
 */
final class ErrorCurves {
    private static final int CURVES_IN_A_NEIGHBOURHOOD = 3;

    /** The μ of each curve, rising. */
    private final double[] knots;

    private final double[][] curves;

    /** That of the middle curve. */
    final double variance;

    /**
     * Takes the past orders by row.
     *
     * @param neighbours how many orders give each curve
     * @param widening the factor by which the errors will be stretched
     */
    ErrorCurves(
            double[] predictions,
            double[] errors,
            Censoring[] censoring,
            double[] weights,
            int neighbours,
            double widening) {
        int[] rising =
                Residuals.rising(predictions, IntStream.range(0, errors.length).toArray());
        int width = Math.min(rising.length, neighbours);
        int spare = rising.length - width;
        int steps = (int) Math.ceil((double) spare * CURVES_IN_A_NEIGHBOURHOOD / width);
        knots = new double[steps + 1];
        curves = new double[steps + 1][];
        for (int step = 0; step <= steps; step++) {
            int from = steps == 0 ? 0 : spare * step / steps;
            knots[step] = predictions[rising[from + width / 2]];
            curves[step] = new Residuals(errors, censoring, weights, Arrays.copyOfRange(rising, from, from + width))
                    .points(FlowTimeModel.POINTS);
        }
        IntStream.range(0, FlowTimeModel.POINTS).forEach(point -> evenOut(point, widening));
        variance = Statistics.variance(curves[steps / 2]);
    }

    /** Takes the mean of the lowest rising line above the outcomes and the highest one below them. */
    private void evenOut(int point, double widening) {
        double[] below = new double[knots.length];
        double least = Double.POSITIVE_INFINITY;
        for (int knot = knots.length - 1; knot >= 0; knot--) {
            least = Math.min(least, knots[knot] / widening + curves[knot][point]);
            below[knot] = least;
        }
        double most = Double.NEGATIVE_INFINITY;
        for (int knot = 0; knot < knots.length; knot++) {
            most = Math.max(most, knots[knot] / widening + curves[knot][point]);
            curves[knot][point] = (below[knot] + most) / 2 - knots[knot] / widening;
        }
    }

    /** Returns the errors around a prediction, by their position from the least to the largest. */
    IntToDoubleFunction around(double prediction) {
        int above = 0;
        while (above < knots.length - 1 && knots[above] < prediction) {
            above++;
        }
        int below = Math.max(0, above - 1);
        double span = knots[above] - knots[below];
        double share = span > 0 ? Math.min(1, (prediction - knots[below]) / span) : 1;
        double[] low = curves[below];
        double[] high = curves[above];
        return point -> low[point] + share * (high[point] - low[point]);
    }

    /** Returns the share of the errors around a prediction that are below this one. */
    double shareBelow(double prediction, double error) {
        IntToDoubleFunction errors = around(prediction);
        int below = Bisection.first(FlowTimeModel.POINTS, point -> !(errors.applyAsDouble(point) < error));
        return (double) below / FlowTimeModel.POINTS;
    }
}
