package org.lltq.engine.evaluate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.engine.parallel.Execution;

/** Finds a rule's most profitable parameter. */
final class RuleTuner {
    /** Up to this many state visits in all, every parameter is tried. */
    private static final double EXHAUSTIVE_WORK = 1e9;

    private static final int COARSE_POINTS = 10;
    private static final int PEAKS_FOLLOWED = 2;

    private final DoubleUnaryOperator profit;
    private final List<Double> parameters;
    private final Execution execution;
    private final Map<Integer, Double> tried = new ConcurrentHashMap<>();

    RuleTuner(List<Double> parameters, DoubleUnaryOperator profit, Execution execution) {
        this.parameters = parameters;
        this.profit = profit;
        this.execution = execution;
    }

    /** Tries a coarse grid, then halves its spacing around the leaders until no neighbour of theirs is untried. */
    double search(double workEach) {
        int count = parameters.size();
        int coarse = workEach * count <= EXHAUSTIVE_WORK ? 1 : (count - 1) / COARSE_POINTS + 1;
        attempt(IntStream.range(0, count).filter(index -> index % coarse == 0 || index == count - 1));
        for (int spacing = coarse; ; ) {
            spacing = (spacing + 1) / 2;
            int step = spacing;
            boolean fresh = attempt(
                    leaders().limit(PEAKS_FOLLOWED).flatMapToInt(index -> IntStream.of(index - step, index + step)));
            if (!fresh && spacing == 1) {
                return parameters.get(leaders().findFirst().orElseThrow());
            }
        }
    }

    /** Goes from a parameter that is about right to the better neighbour, until there is none. */
    double climbFrom(double start) {
        int best = parameters.indexOf(start);
        while (attempt(IntStream.of(best - 1, best, best + 1))) {
            best = leaders().findFirst().orElseThrow();
        }
        return parameters.get(best);
    }

    private boolean attempt(IntStream indexes) {
        int[] fresh = indexes.filter(index -> index >= 0 && index < parameters.size() && !tried.containsKey(index))
                .distinct()
                .toArray();
        execution.forEach(fresh.length, job -> tried.put(fresh[job], profit.applyAsDouble(parameters.get(fresh[job]))));
        return fresh.length > 0;
    }

    /** Returns the tried parameters, the most profitable first. A tie goes to the one nearest 0, which is easiest to read. */
    private Stream<Integer> leaders() {
        return tried.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Integer, Double>>comparingDouble(entry -> -entry.getValue())
                        .thenComparingDouble(entry -> Math.abs(parameters.get(entry.getKey())))
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey);
    }
}
