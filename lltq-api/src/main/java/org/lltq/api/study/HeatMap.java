package org.lltq.api.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lltq.api.Distribution;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;

/**
 * A slice of a policy, in model units.
 *
 * @param across the axis of the columns; the rows are backlogs
 * @param fixed the reputation or order size at which the slice is cut
 * @param leadTimes row by row, −1 where declined
 */
public record HeatMap(
        String customer,
        Axis across,
        double fixed,
        List<Double> columns,
        List<Double> backlogs,
        List<Integer> leadTimes) {
    private static final int MOST_CELLS_ACROSS = 41;

    /** Copies the lists. */
    public HeatMap {
        columns = List.copyOf(columns);
        backlogs = List.copyOf(backlogs);
        leadTimes = List.copyOf(leadTimes);
    }

    /** Cuts size against backlog, at one reputation. */
    public static HeatMap bySize(Solution solution, String customer, double reputation) {
        Distribution sizes = solution.scenario().orderSize();
        return cut(solution, customer, Axis.ORDER_SIZE, reputation, sample(sizes.min(), sizes.max(), 1));
    }

    /** Cuts reputation against backlog, for an order of about the mean size. */
    public static HeatMap byReputation(Solution solution, String customer) {
        ReputationGrid grid = solution.scenario().reputation();
        return cut(
                solution,
                customer,
                Axis.REPUTATION,
                Math.rint(solution.scenario().orderSize().mean()),
                sample(0, grid.levels() - 1, grid.step()));
    }

    private static HeatMap cut(Solution solution, String customer, Axis across, double fixed, List<Double> columns) {
        List<Double> backlogs = sample(0, solution.scenario().backlog().max(), 1);
        List<Integer> leadTimes = new ArrayList<>();
        for (double backlog : backlogs) {
            for (double column : columns) {
                State state = across == Axis.ORDER_SIZE
                        ? State.of(customer, column, backlog, fixed)
                        : State.of(customer, fixed, backlog, column);
                leadTimes.add(solution.leadTime(state).orElse(-1));
            }
        }
        return new HeatMap(customer, across, fixed, columns, backlogs, leadTimes);
    }

    private static List<Double> sample(int from, int to, double unit) {
        int stride = (to - from) / MOST_CELLS_ACROSS + 1;
        return IntStream.iterate(from, i -> i <= to, i -> i + stride)
                .mapToObj(i -> i * unit)
                .toList();
    }
}
