package org.lltq.io.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;

/** The layouts that have been answered for, with the latest last. A book and a terminal's file hold them as the same text. */
public record Layouts(List<Layout> all) {
    public static final Layouts NONE = new Layouts(List.of());

    private static final int VERSION = 1;
    private static final int MOST_KEPT = 200;

    /** Reads what {@link #text} wrote; {@code source} is what messages call it. */
    public static Layouts parse(String text, String source) {
        Node root = Documents.json(text, source);
        root.requireVersion(VERSION);
        return new Layouts(root.items("layouts").stream().map(Layouts::layout).toList());
    }

    private static Layout layout(Node node) {
        Map<String, List<String>> answers = new TreeMap<>();
        node.get("answers").entries().forEach((option, values) -> answers.put(option, texts(values)));
        return new Layout(texts(node.get("headings")), answers);
    }

    private static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    public String text() {
        return Json.of("version", VERSION).with("layouts", all).pretty() + "\n";
    }

    /** Returns the layout of a file with these headings, which has no answers if it is new. */
    public Layout of(List<String> headings) {
        Layout unknown = new Layout(headings, Map.of());
        return all.stream()
                .filter(known -> known.headings().size() == unknown.headings().size()
                        && known.identity().equals(unknown.identity()))
                .findFirst()
                .orElse(unknown);
    }

    /** Returns a copy in which these are the layout's answers. */
    public Layouts with(Layout layout) {
        List<Layout> kept = new ArrayList<>(all);
        kept.removeIf(known -> known.identity().equals(layout.identity()));
        kept.add(layout);
        return new Layouts(List.copyOf(kept.subList(Math.max(0, kept.size() - MOST_KEPT), kept.size())));
    }
}
