package org.lltq.engine.study;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.study.TestResult;

/** Gathers, in one pass over an optimal policy, the regression's sums and the breaks of the near-monotone properties. */
final class PolicyShape implements Solution.PricedVisitor {
    /** The variables whose products are summed: 1, a, B, the level of T, and L or the price factor. */
    static final int VARIABLES = 5;

    private final Scenario scenario;
    private final double[] values;
    private final double[] moments = new double[VARIABLES * VARIABLES];
    private final double[] priceMoments = new double[VARIABLES * VARIABLES];

    /** The lead times of the current level. Entries not yet visited still hold those of the level below. */
    private final int[] column;

    private final int sizes;
    private final long[] counts = new long[Axis.values().length];
    private final Map<Axis, TestResult.Example> examples = new EnumMap<>(Axis.class);
    private final Axis[] axes = Axis.values();
    private int position;

    PolicyShape(Scenario scenario) {
        this.scenario = scenario;
        values = new double[(int) scenario.states()];
        column = new int[values.length / scenario.reputation().levels()];
        sizes = scenario.orderSize().max() - scenario.orderSize().min() + 1;
    }

    @Override
    public void visit(int customer, int size, int backlog, int level, int leadTime, double priceFactor, double value) {
        int state = position % column.length;
        values[position++] = value;
        int[] previous = {
            size > scenario.orderSize().min() ? column[state - 1] : -1,
            backlog > 0 ? column[state - sizes] : -1,
            level > 0 ? column[state] : -1
        };
        column[state] = leadTime;
        if (leadTime < 0) {
            return;
        }
        addProducts(moments, 1, size, backlog, level, leadTime);
        addProducts(priceMoments, 1, size, backlog, level, priceFactor);
        for (Axis axis : axes) {
            int before = previous[axis.ordinal()];
            boolean breaks = before >= 0 && (axis == Axis.REPUTATION ? leadTime > before : leadTime < before);
            if (breaks && counts[axis.ordinal()]++ == 0) {
                String name = scenario.customers().get(customer).name();
                State at = State.of(name, size, backlog, scenario.reputation().at(level));
                examples.put(axis, new TestResult.Example(at, leadTime, before));
            }
        }
    }

    private static void addProducts(double[] sums, double... row) {
        for (int i = 0; i < VARIABLES; i++) {
            for (int j = 0; j < VARIABLES; j++) {
                sums[i * VARIABLES + j] += row[i] * row[j];
            }
        }
    }

    List<Double> priceMoments() {
        return Arrays.stream(priceMoments).boxed().toList();
    }

    double[] values() {
        return values;
    }

    List<Double> moments() {
        return Arrays.stream(moments).boxed().toList();
    }

    List<TestResult.Breaks> breaks() {
        return Arrays.stream(Axis.values())
                .map(axis ->
                        new TestResult.Breaks(axis, counts[axis.ordinal()], Optional.ofNullable(examples.get(axis))))
                .toList();
    }
}
