package org.lltq.io.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lltq.api.Scenario;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.promise.GivenNumbers;

/** Changes keys of a scenario document before it is parsed, as {@code --set} and a study's factors do. */
public final class Overrides {
    private static final Map<String, String> SHORT_FORMS = Map.of(
            "alpha",
            "reputation.smoothing",
            "gamma",
            "customers.reputationSensitivity",
            "xi",
            "customers.leadTimeSensitivity");
    /** For each key, the alternative keys that setting it removes. */
    private static final Map<String, List<String>> RIVALS = Map.of(
            "discount", List.of("discountRate"),
            "discountRate", List.of("discount"),
            "weights", List.of("geometric", "min", "max", "exponentialMean"),
            "geometric", List.of("weights", "exponentialMean"),
            "exponentialMean", List.of("weights", "geometric", "min", "max"));

    private Overrides() {}

    /** A key's new value, which knows the flag that it was typed in. */
    public record Setting(String key, Node value) {
        /** Takes {@code key=value}, as {@code --set} does. */
        public static Setting of(String setting) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isEmpty()) {
                throw Refusal.of(Message.of("settingWithoutValue").in("--set " + UserText.quoted(setting)));
            }
            return new Setting(
                    sides[0].strip(), Documents.value(sides[1].strip(), "--set " + UserText.printable(setting)));
        }

        /** Takes the value that a flag, as it was typed, stands for. */
        public static Setting of(String key, String value, String flag, String typed) {
            return new Setting(key, Documents.value(value.strip(), flag + " " + UserText.quoted(typed)));
        }
    }

    /** Applies a setting of the form {@code key=value}. */
    public static void apply(Node root, String setting) {
        Setting parsed = Setting.of(setting);
        set(root, parsed.key, parsed.value);
    }

    /** Applies settings to a scenario that came from {@code file}. */
    public static Scenario applyTo(Scenario scenario, List<String> settings, Path file) {
        return applyTo(scenario, root -> settings.forEach(setting -> apply(root, setting)), file);
    }

    public static Scenario applyTo(Scenario scenario, Consumer<Node> change, Path file) {
        Node root = Documents.json(ScenarioJson.of(scenario).toString(), file.toString());
        change.accept(root);
        return ScenarioParser.parse(root, file);
    }

    /** Spells a key in full, with dots alone. */
    public static String fullKey(String key) {
        return SHORT_FORMS
                .getOrDefault(key, key)
                .replace("[]", "")
                .replace("[*]", "")
                .replace('[', '.')
                .replace("]", "");
    }

    /** Sets a key. If a desk would learn that number, it is also listed under {@code given}, so that the user's value stays. */
    public static void set(Node root, String key, Node value) {
        set(root, List.of(fullKey(key).split("\\.", -1)), value);
        if (GivenNumbers.isLearned(fullKey(key)) && root.kind() == Node.Kind.MAPPING) {
            List<String> given = Stream.concat(root.texts("given").stream(), Stream.of(fullKey(key)))
                    .toList();
            root.put("given", Documents.json(Json.text(given, false), value.place()));
        }
    }

    private static void set(Node node, List<String> path, Node value) {
        if (node.kind() == Node.Kind.LIST) {
            setInList(node, path, value);
            return;
        }
        if (node.kind() != Node.Kind.MAPPING) {
            throw value.error(Message.of("settingBelowValue", node.path(), path.get(0)));
        }
        String key = path.get(0);
        if (path.size() == 1) {
            node.entries().keySet().removeAll(RIVALS.getOrDefault(key, List.of()));
            node.put(key, value.copy());
            return;
        }
        if (node.optional(key) == null) {
            node.put(key, new Node(Node.Kind.MAPPING, value.place(), ""));
        }
        set(node.get(key), path.subList(1, path.size()), value);
    }

    /** A position or a name selects one item; a bare key applies to all. */
    private static void setInList(Node list, List<String> path, Node value) {
        List<Node> items = list.items();
        if (path.size() == 1) {
            for (Node item : items) {
                set(item, path, value);
            }
            return;
        }
        List<String> known = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            known.add(items.get(i).text("name", Integer.toString(i)));
        }
        int index = known.contains(path.get(0))
                ? known.indexOf(path.get(0))
                : path.get(0).matches("\\d{1,6}") ? Integer.parseInt(path.get(0)) : items.size();
        if (index >= items.size()) {
            throw value.error(
                    Message.of("settingOfNoItem", list.path(), path.get(0), UserText.suggest(path.get(0), known)));
        }
        set(items.get(index), path.subList(1, path.size()), value);
    }
}
