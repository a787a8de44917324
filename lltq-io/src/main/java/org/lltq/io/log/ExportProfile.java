package org.lltq.io.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lltq.io.file.Resources;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.shop.orders.Outcome;

/** What one system's export means; profiles.yaml describes the parts. */
record ExportProfile(
        String name,
        int needs,
        List<Heading> signs,
        Map<ColumnRole, List<Heading>> columns,
        List<Heading> never,
        Map<String, Outcome> outcomes,
        List<Caution> cautions,
        boolean overridesScenario) {
    static final ExportProfile NONE =
            new ExportProfile("", 0, List.of(), Map.of(), List.of(), Map.of(), List.of(), false);

    private static final List<ExportProfile> ALL = Documents.parse(
                    Resources.text(ExportProfile.class.getResourceAsStream("profiles.yaml")), "the profiles")
            .items()
            .stream()
            .map(ExportProfile::of)
            .toList();

    record Caution(ColumnRole role, List<Heading> headings, String text) {}

    private static ExportProfile of(Node node) {
        Map<ColumnRole, List<Heading>> columns = new EnumMap<>(ColumnRole.class);
        entries(node, "columns")
                .forEach((role, list) -> columns.put(ColumnRole.named(role).orElseThrow(), headings(list.items())));
        Map<String, Outcome> outcomes = new HashMap<>();
        entries(node, "outcomes")
                .forEach((outcome, words) -> words.items()
                        .forEach(word -> outcomes.put(word.text(), Outcome.valueOf(outcome.toUpperCase(Locale.ROOT)))));
        List<Caution> cautions = new ArrayList<>();
        entries(node, "cautions")
                .forEach((role, list) -> list.items()
                        .forEach(item -> cautions.add(new Caution(
                                ColumnRole.named(role).orElseThrow(),
                                headings(item.items("headings")),
                                item.get("text").text()))));
        return new ExportProfile(
                node.get("name").text(),
                node.get("needs").integer(),
                headings(node.items("signs")),
                columns,
                headings(node.items("never")),
                outcomes,
                cautions,
                node.optional("overridesScenario") != null
                        && node.get("overridesScenario").flag());
    }

    private static Map<String, Node> entries(Node parent, String key) {
        return parent.optional(key) == null ? Map.of() : parent.get(key).entries();
    }

    private static List<Heading> headings(List<Node> items) {
        return items.stream().map(item -> Heading.of(item.text())).toList();
    }

    /** Returns the profile that these headings match best, if they match enough of it. The desk's own export comes first, since its attributes may bear another system's headings. */
    static ExportProfile of(List<Heading> row) {
        return ALL.stream()
                .filter(profile -> profile.signsIn(row) >= profile.needs)
                .max(Comparator.comparing(ExportProfile::overridesScenario)
                        .thenComparingLong(profile -> profile.signsIn(row)))
                .orElse(NONE);
    }

    private long signsIn(List<Heading> row) {
        return signs.stream()
                .filter(sign -> row.stream().anyMatch(heading -> heading.is(sign)))
                .count();
    }

    boolean isDeskExport() {
        return name.equals("lltq");
    }

    boolean forbids(Heading heading) {
        return never.stream().anyMatch(heading::is) || isDeskExport() && AttributeHeadings.isMarked(heading.text());
    }
}
