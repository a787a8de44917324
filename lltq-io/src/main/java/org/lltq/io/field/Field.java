package org.lltq.io.field;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lltq.io.tree.Node;

/**
 * One field of a holder {@code H}, such as an item or an order. Every field is stored; its uses say where else it appears.
 *
 * @param name its key in the book, and its heading in a log
 * @param routeName its key in requests and answers
 * @param setter returns a changed copy of the holder
 */
public record Field<H, V>(
        String name,
        String routeName,
        FieldType<V> type,
        Function<H, V> getter,
        BiFunction<H, V, H> setter,
        Set<Use> uses) {
    /** What is done with a field, without any code of its own. */
    public enum Use {
        /** The JSON of a quote has it. */
        SHOWN,
        /** An inquiry or a new quote may give it. */
        QUOTED,
        /** A change of a quote may give it. */
        PATCHED,
        /** A null in a request clears it. Otherwise a null is ignored. */
        CLEARED,
        /** A quote's history tells its changes, under the label {@code title.NAME}. */
        DESCRIBED,
        /** A file or an ERP updates it in a known order, unless a person typed it. */
        IMPORTED,
        /** The export has a column for it, and a log's column is read into it by the role of the same name. */
        COLUMN
    }

    /** Describes a field that has every use. */
    public static <H, V> Field<H, V> of(
            String name, FieldType<V> type, Function<H, V> getter, BiFunction<H, V, H> setter) {
        return new Field<>(name, name, type, getter, setter, Set.of(Use.values()));
    }

    public Field<H, V> only(Use... some) {
        return new Field<>(name, routeName, type, getter, setter, Set.of(some));
    }

    public Field<H, V> inRoutesAs(String key) {
        return new Field<>(name, key, type, getter, setter, uses);
    }

    public Optional<?> valueIn(H holder) {
        return type.known().apply(getter.apply(holder));
    }

    /** Sets a value that is given as {@link #valueIn} returns it. */
    public H withValue(H holder, Object known) {
        return set(holder, type.of().apply(known));
    }

    private H set(H holder, V value) {
        return value.equals(getter.apply(holder)) ? holder : setter.apply(holder, value);
    }

    H restore(H holder, Node record) {
        return set(holder, type.stored().apply(record, name));
    }

    H take(H holder, Node body) {
        return isIn(body) ? set(holder, type.typed().apply(body, routeName)) : holder;
    }

    H copy(H holder, H from) {
        return set(holder, getter.apply(from));
    }

    boolean isIn(Node body) {
        return uses.contains(Use.CLEARED) ? body.entries().containsKey(routeName) : body.optional(routeName) != null;
    }
}
