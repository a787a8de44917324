package org.lltq.io.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Performance;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.study.HeatMap;
import org.lltq.api.study.TestResult;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.io.tree.Node;

/** One test's result as JSON, and back. */
public final class TestResultJson {
    private TestResultJson() {}

    /** Returns a test's published figures, without the data that only a checkpoint needs. */
    public static Json figures(TestResult test) {
        Json breaks = new Json();
        test.breaks()
                .forEach(broken -> breaks.with(
                        UserText.key(broken.axis()),
                        Json.of("count", broken.count())
                                .with("example", broken.example().map(TestResultJson::example))));
        Json scores = new Json();
        test.scores()
                .forEach(score -> scores.with(score.heuristic(), Json.of(score).without("heuristic")));
        return Json.of(test)
                .without("moments", "priceMoments", "scores", "heatMaps")
                .with("breaks", breaks)
                .with("heuristics", scores);
    }

    public static Json example(TestResult.Example example) {
        return Json.of(example.state()).withAll(Json.of(example).without("state"));
    }

    public static Json whole(TestResult test) {

        return figures(test)
                .with("moments", test.moments())
                .with("priceMoments", test.priceMoments())
                .with("heatMaps", test.heatMaps());
    }

    static TestResult parse(Node test) {
        return new TestResult(
                test.get("states").integer(),
                test.get("value").number(),
                test.get("seconds").number(),
                test.get("converged").flag(),
                test.number("convergenceBound", Double.NaN),
                numbers(test.get("moments")),
                Arrays.stream(Axis.values())
                        .map(axis -> breaks(axis, test.get("breaks").get(UserText.key(axis))))
                        .toList(),
                test.get("heuristics").entries().entrySet().stream()
                        .map(entry -> score(entry.getKey(), entry.getValue()))
                        .toList(),
                test.get("heatMaps").items().stream()
                        .map(TestResultJson::heatMap)
                        .toList(),
                numbers(test.get("priceMoments")),
                performance(test));
    }

    private static Optional<Performance> performance(Node scored) {
        return Optional.ofNullable(scored.optional("performance"))
                .map(node -> new Performance(
                        node.get("value").number(),
                        node.get("profitPerArrival").number(),
                        node.get("winRate").number(),
                        node.number("onTimeRate", Double.NaN),
                        node.number("meanLeadTime", Double.NaN),
                        node.number("meanTardiness", Double.NaN),
                        node.number("meanPriceFactor", Double.NaN)));
    }

    private static TestResult.Breaks breaks(Axis axis, Node node) {
        return new TestResult.Breaks(
                axis,
                node.get("count").integer(),
                Optional.ofNullable(node.optional("example"))
                        .map(example -> new TestResult.Example(
                                State.of(
                                        example.get("customer").text(),
                                        example.get("orderSize").number(),
                                        example.get("backlog").number(),
                                        example.get("reputation").number()),
                                example.get("leadTime").integer(),
                                example.get("previousLeadTime").integer())));
    }

    private static TestResult.Score score(String name, Node node) {
        return new TestResult.Score(
                name,
                node.get("averageDeviation").number(),
                node.get("worstDeviation").number(),
                node.get("evaluationShare").number(),
                node.get("seconds").number(),
                node.get("converged").flag(),
                performance(node));
    }

    private static HeatMap heatMap(Node node) {
        return new HeatMap(
                node.get("customer").text(),
                node.get("across").choice(Axis.values()),
                node.get("fixed").number(),
                numbers(node.get("columns")),
                numbers(node.get("backlogs")),
                node.get("leadTimes").items().stream().map(Node::integer).toList());
    }

    private static List<Double> numbers(Node list) {
        return list.items().stream().map(Node::number).toList();
    }
}
