package org.lltq.io.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lltq.io.file.Resources;
import org.lltq.io.text.Numbers;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;

/**
 * The figures that the paper prints, to stand beside ours. A figure that it lacks is NaN.
 *
 * @param heuristics the paper's, in the order of its tables
 */
public record PublishedFigures(Map<String, Double> figures, List<String> heuristics) {
    /** For a study that is not the paper's. */
    public static final PublishedFigures NONE = new PublishedFigures(Map.of(), List.of());

    static PublishedFigures load() {
        Map<String, Double> figures = new HashMap<>();
        Node root = Documents.parse(
                Resources.text(PublishedFigures.class.getResourceAsStream("published.yaml")), "published.yaml");
        collect(root, figures);
        List<String[]> rows = Resources.text(PublishedFigures.class.getResourceAsStream("published-tests.csv"))
                .lines()
                .map(line -> line.split(","))
                .toList();
        for (String[] row : rows.subList(1, rows.size())) {
            for (int column = 2; column < row.length; column++) {
                figures.put(row[0] + "." + row[1] + "." + rows.get(0)[column], Double.valueOf(row[column]));
            }
        }
        return new PublishedFigures(
                figures, List.copyOf(root.get("heuristics").entries().keySet()));
    }

    private static void collect(Node node, Map<String, Double> figures) {
        if (node.kind() == Node.Kind.MAPPING) {
            node.entries().values().forEach(child -> collect(child, figures));
        } else {
            figures.put(node.path(), node.number());
        }
    }

    public boolean exists() {
        return !figures.isEmpty();
    }

    public double figure(Object... path) {
        return figures.getOrDefault(
                Arrays.stream(path).map(String::valueOf).collect(Collectors.joining(".")), Double.NaN);
    }

    /** Puts the paper's figure, if it has one, in brackets after ours. */
    public String beside(String ours, Object... path) {
        double theirs = figure(path);
        return Double.isNaN(theirs) ? ours : ours + " (" + Numbers.plain(theirs) + ")";
    }
}
