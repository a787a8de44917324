package org.lltq.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** The setting that a message is about, which is its first argument. A caller may know a better name for it. */
public final class MessageSubject {
    private MessageSubject() {}

    /** Returns the message with its subject's key mapped to another argument; empty if it begins with no setting. */
    public static Optional<Message> renamed(Message message, Function<String, Object> naming) {
        List<Object> arguments = new ArrayList<>(message.arguments());
        if (arguments.isEmpty() || !(arguments.get(0) instanceof Setting subject)) {
            return Optional.empty();
        }
        arguments.set(0, naming.apply(subject.key()));
        return Optional.of(Message.of(message.code(), arguments.toArray()).at(message));
    }

    /** Calls the subject by a phrase, where it has no key of its own. */
    public static Message called(Message phrase, Message message) {
        return renamed(message, key -> phrase).orElse(message);
    }
}
