package org.lltq.io.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.study.StudyPlan;
import org.lltq.io.file.Resources;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;

/**
 * A study file as read.
 *
 * @param heuristics the heuristics and rules that it lists, or nothing for every heuristic found
 * @param settings the keys changed on the command line
 */
public record StudyFile(
        StudyPlan plan, Optional<List<String>> heuristics, List<String> settings, PublishedFigures published) {
    /** Version 2 can list quoting rules among its heuristics, and have prices. */
    private static final int VERSION = 2;

    /** Reads a study file, or for the word {@code paper} the built-in one. */
    public static StudyFile read(Path file, List<String> settings, Consumer<Message> warnings) {
        boolean paper = file.toString().equals("paper");
        Node root = paper
                ? Documents.parse(Resources.text(StudyFile.class.getResourceAsStream("paper.yaml")), "paper")
                : Documents.read(file, Message.of("aStudyFile"), warnings);
        root.requireVersion(VERSION);
        root.allow("version name base factors heuristics");
        boolean inline = root.get("base").kind() == Node.Kind.MAPPING;
        Path baseFile = inline ? file : file.resolveSibling(root.get("base").text());
        Node base = inline ? root.get("base").copy() : Documents.read(baseFile, Message.of("aScenarioFile"), warnings);
        Map<String, List<Node>> factors = factors(root);
        int declared = factors.size();
        for (String setting : settings) {
            // A setting fixes its key, even one that the study would vary.
            String fixed = Overrides.fullKey(Overrides.Setting.of(setting).key());
            factors.keySet().removeIf(key -> Overrides.fullKey(key).equals(fixed));
            Overrides.apply(base, setting);
        }
        StudyPlan plan = plan(root, file, base, baseFile, factors);
        boolean all = root.optional("heuristics") == null
                || root.get("heuristics").toString().equals("all");
        return new StudyFile(
                plan,
                all ? Optional.empty() : Optional.of(root.texts("heuristics")),
                settings,
                paper && factors.size() == declared ? PublishedFigures.load() : PublishedFigures.NONE);
    }

    private static Map<String, List<Node>> factors(Node root) {
        Map<String, List<Node>> factors = new LinkedHashMap<>();
        Node listed = root.optional("factors");
        Map<String, Node> byKey = listed == null ? Map.of() : listed.entries();
        Set<String> keys = new HashSet<>();
        byKey.forEach((key, levels) -> {
            if (!keys.add(Overrides.fullKey(key))) {
                throw levels.error(Message.of("factorVariedTwice", levels.path()));
            }
            factors.put(key, levels.items());
        });
        return factors;
    }

    /** Puts the paper's heuristics first, in the order of its tables. */
    public List<String> inTableOrder(List<String> names) {
        return Stream.concat(published.heuristics().stream().filter(names::contains), names.stream())
                .distinct()
                .toList();
    }

    private static StudyPlan plan(Node root, Path file, Node base, Path baseFile, Map<String, List<Node>> factors) {
        List<StudyPlan.Factor> varied = new ArrayList<>();
        factors.forEach((key, levels) -> varied.add(
                new StudyPlan.Factor(key, levels.stream().map(Node::toString).toList())));
        try {
            return new StudyPlan(root.text("name", String.valueOf(file.getFileName())), varied, levels -> {
                Node scenario = base.copy();
                int index = 0;
                for (Map.Entry<String, List<Node>> factor : factors.entrySet()) {
                    Overrides.set(scenario, factor.getKey(), factor.getValue().get(levels[index++]));
                }
                return ScenarioParser.parse(scenario, baseFile);
            });
        } catch (InvalidInputException e) {
            throw root.placedBelow(e);
        }
    }
}
