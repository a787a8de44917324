package org.lltq.engine.study;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.lltq.api.Convergence;
import org.lltq.api.Performance;
import org.lltq.api.study.TestResult;

/** Takes a policy's values in turn. A state's deviation is 100·|f − f_policy| / |f|; where f is 0 the state is left out. */
final class Deviations implements DoubleConsumer {
    private final double[] optimal;
    private final DoubleSummaryStatistics percentages = new DoubleSummaryStatistics();
    private int position;

    Deviations(double[] optimal) {
        this.optimal = optimal;
    }

    @Override
    public void accept(double value) {
        double best = optimal[position++];
        if (best != 0) {
            percentages.accept(100 * Math.abs((best - value) / best));
        }
    }

    TestResult.Score score(String name, Convergence convergence, double seconds, Optional<Performance> performance) {
        return new TestResult.Score(
                name,
                percentages.getAverage(),
                Math.max(0, percentages.getMax()),
                100 * convergence.evaluationShare(),
                seconds,
                convergence.converged(),
                performance);
    }
}
