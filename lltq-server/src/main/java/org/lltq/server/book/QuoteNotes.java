package org.lltq.server.book;

import static org.lltq.io.field.Field.Use.DESCRIBED;
import static org.lltq.io.field.Field.Use.PATCHED;
import static org.lltq.io.field.Field.Use.QUOTED;
import static org.lltq.io.field.Field.Use.SHOWN;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.io.field.Field;
import org.lltq.io.field.FieldTable;
import org.lltq.io.field.FieldType;

/**
 * What a salesperson notes on a quote, apart from the order itself.
 *
 * @param labels a description for each line or operation; none if all are empty
 * @param validUntil the last day on which the quote stands
 * @param wished the date that the customer asked for
 */
public record QuoteNotes(
        String customerName,
        String note,
        List<String> labels,
        Optional<LocalDate> validUntil,
        Optional<LocalDate> wished,
        String lostReason) {
    public static final QuoteNotes NONE = new QuoteNotes("", "", List.of(), Optional.empty(), Optional.empty(), "");

    public static final FieldTable<QuoteNotes> FIELDS = new FieldTable<>(List.of(
            Field.of("customerName", FieldType.NAME, QuoteNotes::customerName, QuoteNotes::withCustomerName)
                    .only(SHOWN, QUOTED, PATCHED, DESCRIBED),
            Field.of("note", FieldType.NOTE, QuoteNotes::note, QuoteNotes::withNote)
                    .only(SHOWN, QUOTED, PATCHED, DESCRIBED),
            Field.of("validUntil", FieldType.DATE, QuoteNotes::validUntil, QuoteNotes::withValidUntil)
                    .only(SHOWN, QUOTED, DESCRIBED),
            Field.of("wished", FieldType.DATE, QuoteNotes::wished, QuoteNotes::withWish)
                    .inRoutesAs("wishedDate")
                    .only(SHOWN, QUOTED),
            Field.of("lostReason", FieldType.NAME, QuoteNotes::lostReason, QuoteNotes::withLostReason)
                    .only(SHOWN, DESCRIBED)));

    public QuoteNotes {
        labels = labels.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(labels);
    }

    public String label(int operation) {
        return operation < labels.size() ? labels.get(operation) : "";
    }

    public QuoteNotes withCustomerName(String name) {
        return new QuoteNotes(name, note, labels, validUntil, wished, lostReason);
    }

    private QuoteNotes withNote(String text) {
        return new QuoteNotes(customerName, text, labels, validUntil, wished, lostReason);
    }

    public QuoteNotes withLabels(List<String> all) {
        return new QuoteNotes(customerName, note, all, validUntil, wished, lostReason);
    }

    public QuoteNotes withValidUntil(Optional<LocalDate> day) {
        return new QuoteNotes(customerName, note, labels, day, wished, lostReason);
    }

    private QuoteNotes withWish(Optional<LocalDate> day) {
        return new QuoteNotes(customerName, note, labels, validUntil, day, lostReason);
    }

    public QuoteNotes withLostReason(String reason) {
        return new QuoteNotes(customerName, note, labels, validUntil, wished, reason);
    }
}
