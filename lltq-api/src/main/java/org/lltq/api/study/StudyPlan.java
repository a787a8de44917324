package org.lltq.api.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * A full-factorial study. Its scenarios are made on demand, with the last factor changing fastest. Immutable.
 *
 * <pre>{@code StudyPlan.of(base).vary("discount", List.of(0.9, 0.99), (scenario, beta) -> scenario.toBuilder().discount(beta).build())}</pre>
 *
 * @param name for reports
 * @param factors what varies
 * @param scenarios gives the scenario for one level of each factor, by index; called from many threads
 */
public record StudyPlan(String name, List<Factor> factors, Function<int[], Scenario> scenarios) {
    private static final int MOST_TESTS = 100_000;

    /**
     * Something that varies. If all its levels are numbers it is one term of the regression, and otherwise one for each
     * level but the first.
     *
     * @param key its name in the results
     * @param levels the values it takes, as text
     */
    public record Factor(String key, List<String> levels) {
        /** Copies the list. */
        public Factor {
            Objects.requireNonNull(key, "key");
            levels = List.copyOf(levels);
        }
    }

    /** Checks that there are from 1 to 100,000 tests, and that the factors have names of their own. */
    public StudyPlan {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(scenarios, "scenarios");
        factors = List.copyOf(factors);
        Set<String> keys = new HashSet<>();
        long tests = 1;
        for (Factor factor : factors) {
            tests *= factor.levels.size();
            if (tests == 0 || tests > MOST_TESTS) {
                throw Refusal.of("factors." + factor.key, Message.of("levelCount", factor.key, factor.levels.size()));
            }
            if (!keys.add(factor.key)) {
                throw Refusal.of("factors." + factor.key, Message.of("factorNamedTwice", factor.key));
            }
        }
    }

    /** Starts a study of this one scenario. */
    public static StudyPlan of(Scenario base) {
        return new StudyPlan(base.name(), List.of(), levels -> base);
    }

    /** Returns a copy with one more factor, whose levels {@code set} puts into a scenario. */
    public <T> StudyPlan vary(String key, List<T> levels, BiFunction<Scenario, T, Scenario> set) {
        List<T> values = List.copyOf(levels);
        List<Factor> more = new ArrayList<>(factors);
        more.add(new Factor(key, values.stream().map(Object::toString).toList()));
        return new StudyPlan(
                name,
                more,
                indexes -> set.apply(
                        scenarios.apply(Arrays.copyOf(indexes, factors.size())), values.get(indexes[factors.size()])));
    }

    /** Returns the number of scenarios. */
    public int tests() {
        return factors.stream().mapToInt(factor -> factor.levels().size()).reduce(1, Math::multiplyExact);
    }

    /** Returns the position of each factor's level in a test, which is counted from 0. */
    public int[] levelIndexes(int test) {
        int[] indexes = new int[factors.size()];
        int rest = Objects.checkIndex(test, tests());
        for (int i = indexes.length - 1; i >= 0; i--) {
            indexes[i] = rest % factors.get(i).levels().size();
            rest /= factors.get(i).levels().size();
        }
        return indexes;
    }

    /** Returns each factor's level in a test. */
    public List<String> levels(int test) {
        int[] indexes = levelIndexes(test);
        return IntStream.range(0, indexes.length)
                .mapToObj(i -> factors.get(i).levels().get(indexes[i]))
                .toList();
    }

    /** Returns a test's scenario. */
    public Scenario scenario(int test) {
        return scenarios.apply(levelIndexes(test));
    }
}
