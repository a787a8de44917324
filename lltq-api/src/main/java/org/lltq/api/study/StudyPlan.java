package org.lltq.api.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;

/**
 * A full-factorial study. Its scenarios are made on demand, with the last factor changing fastest.
 *
 * @param scenarios gives the scenario for one level of each factor, by index
 */
public record StudyPlan(String name, List<Factor> factors, Function<int[], Scenario> scenarios) {
    /** A scenario key and the values it takes, as the study file spells them. */
    public record Factor(String key, List<String> levels) {}

    public int tests() {
        return factors.stream().mapToInt(factor -> factor.levels().size()).reduce(1, Math::multiplyExact);
    }

    public int[] levelIndexes(int test) {
        int[] indexes = new int[factors.size()];
        int rest = test;
        for (int i = indexes.length - 1; i >= 0; i--) {
            indexes[i] = rest % factors.get(i).levels().size();
            rest /= factors.get(i).levels().size();
        }
        return indexes;
    }

    public List<String> levels(int test) {
        int[] indexes = levelIndexes(test);
        return IntStream.range(0, indexes.length)
                .mapToObj(i -> factors.get(i).levels().get(indexes[i]))
                .toList();
    }

    public Scenario scenario(int test) {
        return scenarios.apply(levelIndexes(test));
    }
}
