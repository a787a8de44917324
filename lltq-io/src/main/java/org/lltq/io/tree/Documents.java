package org.lltq.io.tree;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.UserText;

/** Reads YAML or JSON into {@link Node}s, within stated limits. */
public final class Documents {
    static final int MOST_MEGABYTES = 1;
    static final int MOST_DEPTH = 20;
    static final int MOST_ALIASES = 50;
    static final int MOST_VALUES = 200_000;

    private Documents() {}

    /** Reads a file, however it was saved; {@code kind} is what it should be, as in "a scenario". */
    public static Node read(Path file, String kind, Consumer<String> warnings) {
        byte[] bytes = InputFile.read(file, MOST_MEGABYTES, kind);
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException(file + ": is not text, so it cannot be " + kind
                    + "; name a YAML or JSON file (if it was a policy file, it is damaged: solve again)");
        }
        if (encoding.guessed()) {
            warnings.accept(file + encoding.guess() + "; if names look wrong, save it as UTF-8");
        }
        Node root = parse(text, file.toString());
        if (root.kind() == Node.Kind.EMPTY) {
            throw new InvalidInputException(
                    file + ": is empty, and should hold " + kind + "; 'lltq init' writes a scenario to start from");
        }
        if (root.kind() == Node.Kind.TEXT) {
            throw root.error(
                    "this is not " + kind
                            + ", which is made of lines such as 'key: value'; if it is a log of quotes, 'lltq fit' turns it into a scenario");
        }
        return root;
    }

    public static Node parse(String text, String source) {
        // Old editors end a file with Ctrl-Z, and text pasted from a page brings no-break spaces.
        String clean = text.replace("\u001a", "").replace('\u00a0', ' ');
        if (!clean.stripLeading().startsWith("{")) {
            return YamlTree.parse(clean, source, true);
        }
        try {
            return json(clean, source);
        } catch (InvalidInputException notJson) {
            if (source.toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw notJson;
            }
            return YamlTree.parse(clean, source, true);
        }
    }

    public static Node json(String text, String source) {
        return JsonTree.parse(text, source);
    }

    /** Reads a value typed on the command line; {@code source} is its place. */
    public static Node value(String text, String source) {
        boolean structured = text.startsWith("{") || text.startsWith("[");
        return structured
                ? YamlTree.parse(text, source, false)
                : new Node(text.isEmpty() ? Node.Kind.EMPTY : Node.Kind.TEXT, source, text);
    }

    static void putOnce(Node mapping, String key, Node value) {
        Node earlier = mapping.entries().get(key);
        if (earlier != null) {
            throw value.error(
                    "duplicate key " + UserText.quoted(key) + ", first given at " + earlier.place() + "; keep one");
        }
        mapping.put(key, value);
    }

    static void checkDepth(int depth, String place) {
        if (depth > MOST_DEPTH) {
            throw new InvalidInputException(
                    place + ": nesting is past the limit of " + MOST_DEPTH + " levels; flatten it");
        }
    }
}
