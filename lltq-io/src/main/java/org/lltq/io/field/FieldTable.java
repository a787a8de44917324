package org.lltq.io.field;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;

/** The fields of one holder, in the order in which the book stores them. */
public record FieldTable<H>(List<Field<H, ?>> fields) {
    public List<Field<H, ?>> with(Field.Use use) {
        return fields.stream().filter(field -> field.uses().contains(use)).toList();
    }

    /** Returns the fields that are known, as the book stores them. */
    public Json stored(H holder) {
        Json json = new Json();
        fields.forEach(field -> json.with(field.name(), field.valueIn(holder)));
        return json.sparse();
    }

    /** The inverse of {@link #stored}. */
    public H restored(H blank, Node record) {
        return each(fields, blank, (field, holder) -> field.restore(holder, record));
    }

    public Json shown(H holder) {
        Json json = new Json();
        with(Field.Use.SHOWN).forEach(field -> json.with(field.routeName(), field.valueIn(holder)));
        return json;
    }

    /** Returns the keys that a request may have. */
    public List<String> keys(Field.Use use) {
        return with(use).stream().map(Field::routeName).toList();
    }

    public boolean isPatchedBy(Node body) {
        return with(Field.Use.PATCHED).stream().anyMatch(field -> field.isIn(body));
    }

    /** Returns the holder with the fields that a request gives. */
    public H taken(H held, Node body, Field.Use use) {
        try {
            return each(with(use), held, (field, holder) -> field.take(holder, body));
        } catch (InvalidInputException e) {
            throw body.placedBelow(e);
        }
    }

    /** Names the fields that differ, of those that a file has a column for. */
    public Stream<String> changedColumns(H was, H is) {
        return with(Field.Use.COLUMN).stream()
                .filter(field -> !field.valueIn(was).equals(field.valueIn(is)))
                .map(Field::name);
    }

    /** Returns the holder with what a file knows, except for the fields to keep. An empty cell clears nothing. */
    public H imported(H held, H filed, Collection<String> keep) {
        return each(
                with(Field.Use.IMPORTED),
                held,
                (field, holder) -> field.valueIn(filed).isEmpty() || keep.contains(field.name())
                        ? holder
                        : field.copy(holder, filed));
    }

    private H each(List<Field<H, ?>> some, H start, BiFunction<Field<H, ?>, H, H> step) {
        H holder = start;
        for (Field<H, ?> field : some) {
            holder = step.apply(field, holder);
        }
        return holder;
    }
}
