package org.lltq.io.tree;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.MessageSubject;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;

/** A value of a YAML or JSON document that remembers where it stood, so that a mistake in it can be placed. */
public final class Node {
    /** What a node holds. */
    public enum Kind {
        MAPPING,
        LIST,
        TEXT,
        EMPTY
    }

    private final Kind kind;
    private final String place;
    private final String text;
    private final Map<String, Node> entries = new LinkedHashMap<>();
    private final List<Node> items = new ArrayList<>();
    private @Nullable Node parent;
    private String key = "";

    /** Makes a node; {@code place} reads like "shop.yaml, line 3". */
    public Node(Kind kind, String place, String text) {
        this.kind = kind;
        this.place = place;
        this.text = text;
    }

    public Kind kind() {
        return kind;
    }

    public String place() {
        return place;
    }

    /** Returns the keys that lead here, such as {@code customers.0.revenue}. */
    public String path() {
        return parent == null ? "" : parent.pathOf(key);
    }

    private String pathOf(String child) {
        return parent == null ? child : path() + "." + child;
    }

    public void put(String name, Node child) {
        child.parent = this;
        child.key = UserText.printable(name);
        entries.put(name, child);
    }

    public void add(Node child) {
        child.parent = this;
        child.key = Integer.toString(items.size());
        items.add(child);
    }

    /** Returns a deep copy without a parent. */
    public Node copy() {
        Node copy = new Node(kind, place, text);
        for (Map.Entry<String, Node> entry : entries.entrySet()) {
            copy.put(entry.getKey(), entry.getValue().copy());
        }
        for (Node item : items) {
            copy.add(item.copy());
        }
        return copy;
    }

    /** Returns the live entries of a mapping. */
    public Map<String, Node> entries() {
        expect(Kind.MAPPING, "mappingWanted");
        return entries;
    }

    /** Returns the items of a list; a single value stands for a list of one. */
    public List<Node> items() {
        return kind == Kind.LIST ? items : kind == Kind.EMPTY ? List.of() : List.of(this);
    }

    /** Returns the items under a key; none if it is absent. */
    public List<Node> items(String name) {
        Node child = optional(name);
        return child == null ? List.of() : child.items();
    }

    public String text() {
        expect(Kind.TEXT, "singleValueWanted");
        return text;
    }

    /** Refuses any other key, and suggests the nearest. Each argument lists keys, separated by spaces. */
    public Node allow(String... known) {
        List<String> keys = List.of(String.join(" ", known).split(" "));
        for (Map.Entry<String, Node> entry : entries().entrySet()) {
            if (!keys.contains(entry.getKey())) {
                throw entry.getValue()
                        .error(Message.of(
                                "unknownKey", pathOf(entry.getKey()), UserText.suggest(entry.getKey(), keys)));
            }
        }
        return this;
    }

    /** Returns the value of a key, unless it is absent or left empty. */
    public @Nullable Node optional(String name) {
        Node child = entries().get(name);
        return child == null || child.kind == Kind.EMPTY ? null : child;
    }

    public Node get(String name) {
        Node child = optional(name);
        if (child == null) {
            throw entries.getOrDefault(name, this).error(Message.of("noDefault", Setting.written(pathOf(name))));
        }
        return child;
    }

    public List<String> texts(String name) {
        return items(name).stream().map(Node::text).toList();
    }

    public String text(String name, String fallback) {
        Node child = optional(name);
        return child == null ? fallback : child.text();
    }

    public double number(String name, double fallback) {
        Node child = optional(name);
        return child == null ? fallback : child.number();
    }

    public OptionalDouble numberIfAny(String name) {
        Node child = optional(name);
        return child == null ? OptionalDouble.empty() : OptionalDouble.of(child.number());
    }

    /** Returns the number under a key, if there is one. It must be from 0 to {@code most}. */
    public OptionalDouble numberUpTo(String name, double most) {
        OptionalDouble number = numberIfAny(name);
        if (!(number.orElse(0) >= 0 && number.orElse(0) <= most)) {
            throw get(name)
                    .error(Message.of("numberPastRange", get(name).setting(), get(name).text, Numbers.plain(most)));
        }
        return number;
    }

    public boolean flag(String name) {
        Node child = optional(name);
        return child != null && child.flag();
    }

    /** Returns the date under a key, if there is one. */
    public Optional<LocalDate> date(String name) {
        return Optional.ofNullable(optional(name)).map(child -> Units.date(name, child.text()));
    }

    public double number() {
        return parse(text(), Units::number);
    }

    /** Reads some of this node's text with a parser that takes a key and a text, and places its mistake on this node's line. */
    public double parse(String part, ToDoubleBiFunction<String, String> parser) {
        try {
            return parser.applyAsDouble(path(), part);
        } catch (InvalidInputException e) {
            throw error(MessageSubject.renamed(Reason.of(e), Setting::written).orElse(Reason.of(e)));
        }
    }

    public int integer() {
        return whole(number());
    }

    /** Checks that a number read from this node is whole. */
    public int whole(double value) {
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw error(Message.of("notWhole", setting(), text));
        }
        return (int) value;
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(Message.of("notTrueOrFalse", setting(), text));
        };
    }

    public <E extends Enum<E>> E choice(E[] constants) {
        List<String> known = new ArrayList<>();
        for (E constant : constants) {
            if (UserText.key(constant).equalsIgnoreCase(text().strip())) {
                return constant;
            }
            known.add(UserText.key(constant));
        }
        throw error(Message.of("unknownChoice", setting(), text, UserText.suggest(text, known)));
    }

    public <E extends Enum<E>> E choice(String name, E[] constants, E fallback) {
        Node child = optional(name);
        return child == null ? fallback : child.choice(constants);
    }

    /** Refuses a document of a newer format than this build reads. Check it first: a newer format has new keys. */
    public void requireVersion(int newest) {
        Node version = optional("version");
        if (version != null && (version.integer() < 1 || version.integer() > newest)) {
            throw version.error(
                    Message.of(version.integer() < 1 ? "versionBelowOne" : "versionTooNew", version.text, newest));
        }
    }

    /** Returns this node's key, as the argument of a message. */
    public Setting setting() {
        return Setting.written(path());
    }

    /** Places a mistake on this node's line. */
    public InvalidInputException error(Message mistake) {
        return Refusal.of(mistake.in(place));
    }

    /** Places a mistake whose key is relative to this node, and completes the key in its message. */
    public InvalidInputException placedBelow(InvalidInputException mistake) {
        if (mistake.key().isEmpty()) {
            return mistake;
        }
        Node nearest = this;
        for (String part : mistake.key().get().split("\\.", -1)) {
            Node child = nearest.entries.get(part);
            for (Node item : nearest.items) {
                child = item.key.equals(part) ? item : child;
            }
            nearest = child == null ? nearest : child;
        }
        Message reason = Reason.of(mistake);
        return nearest.error(MessageSubject.renamed(reason, below -> Setting.written(pathOf(below)))
                .orElseGet(() -> parent == null ? reason : Message.of("belowKey", path(), reason)));
    }

    private void expect(Kind wanted, String code) {
        if (kind != wanted) {
            Message found = switch (kind) {
                case TEXT -> Message.of("quotedNode", text);
                case EMPTY -> Message.of("emptyNode");
                case LIST -> Message.of("aListNode");
                case MAPPING -> Message.of("aMappingNode");
            };
            throw error(Message.of(
                    "wrongKindOfNode",
                    parent == null ? Message.of("wholeDocument") : setting(),
                    found,
                    Message.of(code)));
        }
    }

    /** Writes the value on one line, as YAML's flow style does. */
    @Override
    public String toString() {
        if (kind == Kind.MAPPING) {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return kind == Kind.LIST ? items.toString() : text;
    }
}
