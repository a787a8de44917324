package org.lltq.io.tree;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/** Reads YAML or JSON into {@link Node}s, within stated limits. */
public final class Documents {
    static final int MOST_MEGABYTES = 1;
    static final int MOST_DEPTH = 20;
    static final int MOST_ALIASES = 50;
    static final int MOST_VALUES = 200_000;

    private Documents() {}

    /** Reads a file, however it was saved; {@code kind} is what it should be, as in "a scenario". */
    public static Node read(Path file, Message kind, Consumer<Message> warnings) {
        byte[] bytes = InputFile.read(file, MOST_MEGABYTES, kind);
        Encoding encoding = Encoding.of(bytes);
        String text = encoding.decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw Refusal.of(Message.of("documentNotText", kind).in(file.toString()));
        }
        if (encoding.guessed()) {
            warnings.accept(Message.of("documentEncodingGuessed", encoding.guess(file.toString())));
        }
        Node root = parse(text, file.toString());
        if (root.kind() == Node.Kind.EMPTY) {
            throw Refusal.of(Message.of("documentEmpty", kind).in(file.toString()));
        }
        if (root.kind() == Node.Kind.TEXT) {
            throw root.error(Message.of("documentIsProse", kind));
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
            throw value.error(Message.of("duplicateKey", key, earlier.place()));
        }
        mapping.put(key, value);
    }

    static void checkDepth(int depth, String place) {
        if (depth > MOST_DEPTH) {
            throw Refusal.of(Message.of("nestedTooDeep", MOST_DEPTH).in(place));
        }
    }
}
