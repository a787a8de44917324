package org.lltq.api.erp;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What is new in an ERP system.
 *
 * @param orders each as it now stands
 * @param deleted the keys of known orders that are gone
 * @param unreadable the orders that could not be given
 * @param warnings what else the user should know, such as a missing right
 * @param cursor any text without a secret in it; it is stored once these changes are in the book
 */
public record Changes(
        List<SalesOrder> orders,
        Set<String> deleted,
        List<Unreadable> unreadable,
        List<String> warnings,
        String cursor) {
    /** Copies the collections. */
    public Changes {
        orders = List.copyOf(orders);
        deleted = Set.copyOf(deleted);
        unreadable = List.copyOf(unreadable);
        warnings = List.copyOf(warnings);
        Objects.requireNonNull(cursor);
    }

    /**
     * One bad record.
     *
     * @param key the order's
     * @param why for a person, with the order's name if that is known
     * @param retry whether to ask for it in every pass, and not only once it changes
     */
    public record Unreadable(String key, String why, boolean retry) {}
}
