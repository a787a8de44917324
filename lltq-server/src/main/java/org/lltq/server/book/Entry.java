package org.lltq.server.book;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.lltq.api.log.LoggedQuote;

/**
 * One quote in the book.
 *
 * @param id 0 until it is stored
 * @param quote its facts; the id there is the reference, or empty
 * @param turn for a won order, when it joined the queue; rises with each order won
 * @param request what was asked, by which a repeat is told from a conflict
 * @param answer the JSON that was answered; empty for an imported quote
 */
public record Entry(
        long id,
        Status status,
        LoggedQuote quote,
        @Nullable LocalDate wonOn,
        long turn,
        String request,
        String answer) {
    public Entry withId(long stored) {
        return new Entry(stored, status, quote, wonOn, turn, request, answer);
    }

    public Entry moved(Status to, @Nullable LocalDate won, long wonTurn, @Nullable LocalDate delivered) {
        LoggedQuote facts = new LoggedQuote(
                quote.id(),
                quote.customer(),
                quote.requested(),
                quote.promised(),
                delivered,
                quote.hours(),
                quote.leadDays(),
                quote.price(),
                to.outcome());
        return new Entry(id, to, facts, won, wonTurn, request, answer);
    }
}
