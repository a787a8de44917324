package org.lltq.io.field;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lltq.io.tree.Node;

/**
 * How one kind of value is read.
 *
 * @param stored reads the value under a key of a record that lltq wrote
 * @param typed reads it from a request, and checks its limits
 * @param known gives the value as a String, a Double or a LocalDate; nothing if it is not known
 * @param of the inverse of {@code known}
 */
public record FieldType<V>(
        BiFunction<Node, String, V> stored,
        BiFunction<Node, String, V> typed,
        Function<V, Optional<?>> known,
        Function<Object, V> of) {
    /** One line of at most 200 characters. */
    public static final FieldType<String> NAME = text(TypedText::name);
    /** Plain text of at most 2,000 characters. */
    public static final FieldType<String> NOTE = text(TypedText::note);
    /** The field's setter checks the range. */
    public static final FieldType<OptionalDouble> NUMBER = new FieldType<>(
            Node::numberIfAny,
            Node::numberIfAny,
            number -> number.isPresent() ? Optional.of(number.getAsDouble()) : Optional.empty(),
            number -> OptionalDouble.of((Double) number));

    public static final FieldType<Optional<LocalDate>> DATE =
            new FieldType<>(Node::date, Node::date, date -> date, date -> Optional.of((LocalDate) date));

    private static FieldType<String> text(BiFunction<Node, String, String> typed) {
        return new FieldType<>(
                (node, key) -> node.text(key, ""),
                typed,
                text -> text.isEmpty() ? Optional.empty() : Optional.of(text),
                String.class::cast);
    }
}
