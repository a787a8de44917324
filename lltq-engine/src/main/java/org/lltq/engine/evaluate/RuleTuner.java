package org.lltq.engine.evaluate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.api.Evaluation;
import org.lltq.engine.parallel.Execution;

/** Finds a rule's most profitable parameter. */
final class RuleTuner {
    /** Up to this many state visits in all, every parameter is tried. */
    private static final double EXHAUSTIVE_WORK = 1e9;

    private static final int COARSE_POINTS = 10;
    private static final int PEAKS_FOLLOWED = 2;

    private final DoubleFunction<Evaluation> evaluate;
    private final List<Double> parameters;
    private final Execution execution;
    private final Map<Integer, Evaluation> tried = new ConcurrentHashMap<>();

    private RuleTuner(List<Double> parameters, DoubleFunction<Evaluation> evaluate, Execution execution) {
        this.parameters = parameters;
        this.evaluate = evaluate;
        this.execution = execution;
    }

    /** Tries a coarse grid, then halves its spacing around the leaders until no neighbour of theirs is untried. */
    static Map.Entry<Double, Evaluation> best(
            List<Double> parameters, double workEach, DoubleFunction<Evaluation> evaluate, Execution execution) {
        RuleTuner tuner = new RuleTuner(parameters, evaluate, execution);
        int count = parameters.size();
        int coarse = workEach * count <= EXHAUSTIVE_WORK ? 1 : (count - 1) / COARSE_POINTS + 1;
        tuner.attempt(IntStream.range(0, count).filter(index -> index % coarse == 0 || index == count - 1));
        for (int spacing = coarse; ; ) {
            spacing = (spacing + 1) / 2;
            int step = spacing;
            boolean fresh = tuner.attempt(tuner.leaders()
                    .limit(PEAKS_FOLLOWED)
                    .flatMapToInt(index -> IntStream.of(index - step, index + step)));
            if (!fresh && spacing == 1) {
                int best = tuner.leaders().findFirst().orElseThrow();
                return Map.entry(parameters.get(best), Objects.requireNonNull(tuner.tried.get(best)));
            }
        }
    }

    private boolean attempt(IntStream indexes) {
        int[] fresh = indexes.filter(index -> index >= 0 && index < parameters.size() && !tried.containsKey(index))
                .distinct()
                .toArray();
        execution.forEach(fresh.length, job -> tried.put(fresh[job], evaluate.apply(parameters.get(fresh[job]))));
        return fresh.length > 0;
    }

    /** Of equally profitable parameters, the one nearest 0 reads best. */
    private Stream<Integer> leaders() {
        return tried.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Integer, Evaluation>>comparingDouble(
                                entry -> -entry.getValue().overall().profitPerArrival())
                        .thenComparingDouble(entry -> Math.abs(parameters.get(entry.getKey())))
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey);
    }
}
