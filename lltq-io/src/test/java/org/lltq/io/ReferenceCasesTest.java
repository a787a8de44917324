package org.lltq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.api.Evaluation;
import org.lltq.api.Offer;
import org.lltq.api.Performance;
import org.lltq.api.Policy;
import org.lltq.api.Quote;
import org.lltq.api.Scenario;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.study.StudyPlan;
import org.lltq.api.study.StudyResult;
import org.lltq.engine.Engine;
import org.lltq.io.study.StudyFile;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;

/** Holds the engine, through scenario files, to results that an independent numpy implementation computed. */
class ReferenceCasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/reference").toAbsolutePath();

    private final Engine engine = Engine.create();

    @TempDir
    Path folder;

    private static Node json(String name) throws IOException {
        return Documents.json(Files.readString(FOLDER.resolve(name)), name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "one-period",
                "standard-test-1",
                "published-test-1",
                "published-test-27",
                "infinite-impatient",
                "patient-firm",
                "s-curve",
                "service-level",
                "two-segments",
                "priced/paper-grid",
                "priced/two-segments"
            })
    void aSavedPolicyMatchesTheReference(String name) throws IOException {
        Node expected = json(name + ".expected.json");
        Scenario scenario = ScenarioFiles.read(FOLDER.resolve(name + ".json"));
        PolicyFiles.write(folder.resolve("policy"), engine.solve(scenario).snapshot());
        Solution solved = engine.restore(PolicyFiles.read(folder.resolve("policy")));
        assertThat(solved.scenario()).isEqualTo(scenario);
        assertThat(solved.convergence().converged()).isTrue();
        assertThat(solved.value()).isCloseTo(expected.get("value").number(), withinPercentage(1e-7));
        assertThat(expected.items("sample")).hasSize(60).allSatisfy(state -> {
            Quote quote = solved.quote(State.of(
                    state.get("customer").text(),
                    state.get("orderSize").number(),
                    state.get("backlog").number(),
                    state.get("reputation").number()));
            assertThat(quote.leadTime().orElse(-1)).isEqualTo((int) state.number("leadTime", -1));
            assertThat(quote.offer().map(Offer::priceFactor).orElse(1.0)).isEqualTo(state.number("priceFactor", 1));
            assertThat(quote.value()).isCloseTo(state.get("value").number(), within(1e-7));
        });

        Map<String, Double> sums = new HashMap<>();
        solved.forEachState((customer, size, backlog, level, leadTime, value) -> {
            sums.merge("states", 1.0, Double::sum);
            sums.merge("sumOfValues", value, Double::sum);
            sums.merge(leadTime < 0 ? "declinedStates" : "sumOfLeadTimes", leadTime < 0 ? 1.0 : leadTime, Double::sum);
        });
        // The priced cases give no sums of lead times or declines.
        for (String sum : scenario.hasPrices()
                ? List.of("states", "sumOfValues")
                : List.of("states", "sumOfValues", "declinedStates", "sumOfLeadTimes")) {
            assertThat(sums.getOrDefault(sum, 0.0))
                    .as(sum)
                    .isCloseTo(expected.get(sum).number(), withinPercentage(1e-7));
        }
    }

    static List<Node> evaluations() throws IOException {
        return json("evaluations.json").items();
    }

    @ParameterizedTest(name = "row {index}")
    @MethodSource("evaluations")
    void anEvaluationMatchesTheReference(Node row) {
        Scenario scenario = ScenarioFiles.read(FOLDER.resolve(row.get("case").text() + ".json"));
        Policy policy = engine.policy(scenario, row.get("policy").text());
        Performance found =
                engine.evaluate(scenario, policy, row.get("arrivals").integer()).overall();
        Json.of(found)
                .without("meanPriceFactor")
                .forEach((figure, value) -> assertThat(Double.valueOf(value))
                        .as(figure)
                        .isCloseTo(row.get(figure).number(), within(1e-8)));
    }

    private StudyPlan study(String text) throws IOException {
        return StudyFile.read(Files.writeString(folder.resolve("study.yaml"), text), List.of(), warning -> {})
                .plan();
    }

    @ParameterizedTest
    @CsvSource({"odp,0.509592,1.636751", "bdp,2.177260,25.655743", "tdp,1.796040,8.467020"})
    void aHeuristicMatchesTheReferenceOnTest27(String name, double average, double worst) throws IOException {
        StudyPlan plan = study("base: " + FOLDER.resolve("published-test-27.json"));
        StudyResult.Summary found =
                engine.study(plan, List.of(engine.heuristic(name))).heuristics().get(0);
        assertThat(found.averageDeviation()).isCloseTo(average, within(5e-7));
        assertThat(found.worstDeviation()).isCloseTo(worst, within(5e-7));
    }

    /** The last customer asks for 4 with an empty shop. The best lead time is 4, and the rule's is 6. */
    @Test
    void aRulesDeviationIsWhatItGivesUp() throws IOException {
        StudyPlan plan = study("base: " + Path.of("../examples/paper.yaml").toAbsolutePath()
                + "\nfactors: {orderSize: [{weights: {4: 1}}], backlog.max: [0], horizon: [1]}");
        assertThat(engine.study(plan, List.of(), List.of("ctp:2"))
                        .heuristics()
                        .get(0)
                        .worstDeviation())
                .isCloseTo(100 * (1 - Math.exp(-0.05 * 2)), within(1e-9));
    }

    @Test
    void noRuleThatKeepsTheConstraintsBeatsTheOptimum() {

        SplittableRandom random = new SplittableRandom(1);
        int kept = 0;
        for (int trial = 0; trial < 60; trial++) {
            Scenario scenario = ScenarioFiles.read(
                    FOLDER.resolve("two-segments.json"),
                    List.of(
                            "discount=0.8",
                            "backlog.max=" + random.nextInt(15),
                            "alpha=" + random.nextDouble(),
                            "xi=" + random.nextDouble(0.5),
                            "gamma=" + random.nextDouble(),
                            "customers.penalty=" + random.nextInt(6),
                            "serviceLevel=" + (trial % 3 == 0 ? 0.8 : 0),
                            "mayDecline=" + random.nextBoolean(),
                            "backlog.overflow=" + (random.nextBoolean() ? "cap" : "decline")),
                    warning -> {});
            double optimum = engine.solve(scenario).value();
            for (String name : List.of(
                    "con:" + random.nextInt(30),
                    "slk:" + random.nextInt(15),
                    "twk:" + random.nextDouble(5),
                    "ctp:" + random.nextInt(4),
                    "regression",
                    "myopic",
                    "blind",
                    "odp",
                    "local")) {
                Evaluation evaluation = engine.evaluate(scenario, engine.policy(scenario, name), 140);
                if (evaluation.serviceBreachRate() == 0) {
                    kept++;
                    assertThat(evaluation.overall().value())
                            .as("%s in %s", name, scenario)
                            .isLessThanOrEqualTo(optimum + 1e-9);
                }
            }
        }
        assertThat(kept).isBetween(400, 539);
    }
}
