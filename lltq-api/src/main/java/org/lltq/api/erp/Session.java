package org.lltq.api.erp;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * Talks to one ERP database, for one thread at a time and for as long as lltq runs. Anything added later will be a default
 * method. A failure is an {@link ErpException}.
 */
public interface Session {
    /**
     * Returns at least every order that has changed since a cursor was made. More does no harm, so when in doubt, repeat one.
     *
     * @param cursor that of the last changes which reached the book; empty for the whole history
     * @param known the keys of the orders that lltq has, from which to tell those that were deleted
     * @param again keys to return even if they have not changed
     */
    Changes changes(String cursor, Set<String> known, Set<String> again);

    /**
     * Writes the promised date of a quotation, unless that has changed in any way since it was read.
     *
     * @param seen as the latest {@link #changes} gave it
     * @return false if it has changed or is gone, and nothing was written
     */
    boolean promise(SalesOrder seen, LocalDate date);

    /**
     * Returns the id of the company whose orders the latest {@link #changes} gave; empty in a system that has only one. lltq
     * keeps the first that it is told, and names it in every later {@link Connection}.
     */
    default String company() {
        return "";
    }

    /** Tells what this user can see and write, and changes nothing. It is called after {@link #changes}. */
    default List<Finding> check() {
        return List.of();
    }
}
