package org.lltq.io.field;

import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Reads the texts that people type, within the limits of what the book keeps. */
public final class TypedText {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_NOTE = 2000;

    private TypedText() {}

    /** Reads a name of one line. */
    public static String name(Node body, String key) {
        String name = body.text(key, "").strip();
        if (!isOneLine(name)) {
            throw body.get(key)
                    .error(Message.of(
                            "typedNameTooLong", Setting.of(body.get(key).path()), name, LONGEST_NAME));
        }
        return name;
    }

    public static boolean isOneLine(String name) {
        return name.length() <= LONGEST_NAME
                && name.codePoints()
                        .noneMatch(point ->
                                Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE);
    }

    static String note(Node body, String key) {
        String note = body.text(key, "").strip();
        if (note.length() > LONGEST_NOTE
                || note.codePoints()
                        .anyMatch(point -> Character.isISOControl(point) && "\t\r\n".indexOf(point) < 0
                                || Character.getType(point) == Character.SURROGATE)) {
            throw body.get(key).error(Message.of("typedNoteTooLong", Setting.of(key), note, LONGEST_NOTE));
        }
        return note;
    }

    /** Reads the name under which a record is listed. */
    public static String requiredName(Node body) {
        String name = name(body, "name");
        if (name.isEmpty()) {
            throw body.error(Message.of("typedNameEmpty"));
        }
        return name;
    }
}
