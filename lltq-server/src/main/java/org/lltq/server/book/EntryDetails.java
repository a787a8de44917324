package org.lltq.server.book;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the book keeps of a quote that no forecast needs. It is stored under the names of its components.
 *
 * @param labels a description for each line or operation; none if all are empty
 * @param validUntil the last day on which the quote stands
 * @param statedChance of being on time, when the first promise was made; NaN if lltq gave none
 * @param edited whether a person has changed its work, price or promise here, which a file then leaves alone
 * @param itemEdits the single facts that a person has typed here, which a file leaves alone likewise
 */
public record EntryDetails(
        String customerName,
        String note,
        List<String> labels,
        Optional<LocalDate> validUntil,
        Optional<LocalDate> wished,
        double statedChance,
        boolean edited,
        List<String> itemEdits,
        Offered offered,
        String lostReason) {
    public static final EntryDetails NONE = new EntryDetails(
            "", "", List.of(), Optional.empty(), Optional.empty(), Double.NaN, false, List.of(), Offered.NONE, "");

    public EntryDetails {
        labels = labels.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(labels);
        itemEdits = List.copyOf(itemEdits);
    }

    public String label(int operation) {
        return operation < labels.size() ? labels.get(operation) : "";
    }

    public EntryDetails withWords(String name, String remark) {
        return new EntryDetails(
                name, remark, labels, validUntil, wished, statedChance, edited, itemEdits, offered, lostReason);
    }

    public EntryDetails withLabels(List<String> all) {
        return new EntryDetails(
                customerName, note, all, validUntil, wished, statedChance, edited, itemEdits, offered, lostReason);
    }

    public EntryDetails standingUntil(LocalDate day) {
        return new EntryDetails(
                customerName,
                note,
                labels,
                Optional.of(day),
                wished,
                statedChance,
                edited,
                itemEdits,
                offered,
                lostReason);
    }

    public EntryDetails withChance(double chance) {
        return new EntryDetails(
                customerName, note, labels, validUntil, wished, chance, edited, itemEdits, offered, lostReason);
    }

    public EntryDetails withOffer(Offered told) {
        return new EntryDetails(
                customerName, note, labels, validUntil, wished, statedChance, edited, itemEdits, told, lostReason);
    }

    public EntryDetails lostFor(String reason) {
        return new EntryDetails(
                customerName, note, labels, validUntil, wished, statedChance, edited, itemEdits, offered, reason);
    }

    public EntryDetails asEdited() {
        return new EntryDetails(
                customerName, note, labels, validUntil, wished, statedChance, true, itemEdits, offered, lostReason);
    }

    public EntryDetails withItemEdits(Collection<String> more) {
        List<String> all = Stream.concat(itemEdits.stream(), more.stream())
                .distinct()
                .sorted()
                .toList();
        return new EntryDetails(
                customerName, note, labels, validUntil, wished, statedChance, edited, all, offered, lostReason);
    }
}
