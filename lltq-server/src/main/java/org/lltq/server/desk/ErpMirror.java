package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * Makes the book follow another system, within one transaction. Only what has changed there is taken over, so a planner's
 * own entry stands until that system says something new about the same thing.
 */
public record ErpMirror(Desk desk, Book.Writes writes) {
    /**
     * Returns the entry as it now stands.
     *
     * @param was what the system said before
     * @param now what it says now
     */
    public BookEntry follow(BookEntry entry, BookEntry was, BookEntry now) {
        return edit(entry, "From the ERP: ", editor -> {
            takeTerms(was, now, editor);
            takeCourse(was, now, editor);
        });
    }

    /** Takes lltq's own date. It replaces an earlier one of lltq's, which was for other work, as the first promise. */
    public BookEntry promised(BookEntry entry, LocalDate date, double chance) {
        return edit(entry, "Written to the ERP: ", editor -> editor.promiseAfresh(date, chance));
    }

    /** Notes the chance of a date that a person gave. The figures go by the first promise's. */
    public void judged(BookEntry entry, double chance) {
        Editor editor = editor(entry);
        if (entry.trail().firstPromise().isEmpty()
                && Double.isNaN(entry.details().statedChance())) {
            editor.chance(chance);
        }
        BookEntry after = editor.entry();
        writes.change(
                entry,
                new BookEntry(
                        after.id(),
                        desk.book().nextTurn(),
                        after.marked(),
                        after.order(),
                        after.trail(),
                        after.details()),
                desk.today(),
                "The ERP's date, " + UserText.day(entry.order().promised().orElseThrow()) + ", has a "
                        + Numbers.percent(chance) + " chance of holding.");
    }

    private Editor editor(BookEntry entry) {
        return new Editor(
                entry,
                desk.quoter().ledger().layout(),
                desk.today(),
                desk.book().nextTurn());
    }

    private BookEntry edit(BookEntry before, String source, Consumer<Editor> edits) {
        Editor editor = editor(before);
        edits.accept(editor);
        BookEntry after = editor.result(before);
        if (!after.equals(before)) {
            writes.change(before, after, desk.today(), source + ChangeDescriptions.between(before, after));
        }
        return after;
    }

    private static void takeTerms(BookEntry was, BookEntry now, Editor editor) {
        Order order = now.order();
        editor.reference(order.id());
        if (!order.customer().equals(was.order().customer())) {
            editor.customer(order.customer());
        }
        if (!order.route().equals(was.order().route()) && order.hours() > 0) {
            // Parts were measured in the old hours; the course brings them back in the new.
            editor.lines(List.of());
            editor.rework(RouteEdits.withDurationsOf(editor.entry().order().route(), order.route()));
        }
        if (!order.price().equals(was.order().price())) {
            order.price().ifPresent(editor::price);
        }
        if (!order.promised().equals(was.order().promised())
                && !order.promised().equals(editor.entry().order().promised())) {
            order.promised().ifPresent(editor::repromise);
        }
        if (!now.details().validUntil().equals(was.details().validUntil())) {
            now.details().validUntil().ifPresent(editor::validUntil);
        }
        if (!now.details().customerName().equals(was.details().customerName())) {
            editor.words(now.details().customerName(), editor.entry().details().note());
        }
    }

    private void takeCourse(BookEntry was, BookEntry now, Editor editor) {
        Order order = now.order();
        LocalDate decided = order.decided().orElse(desk.today());
        if (now.marked() != was.marked() && now.marked() != editor.entry().marked()) {
            boolean wasWon = editor.entry().marked().outcome() == Outcome.WON;
            if (editor.entry().marked() == QuoteStatus.DELIVERED || !wasWon && order.outcome() == Outcome.WON) {
                editor.become(QuoteStatus.WON, decided);
            }
            if (order.outcome() != Outcome.WON) {
                // Systems call an order that was cancelled lost, like a quote.
                editor.become(
                        wasWon && now.marked() == QuoteStatus.LOST ? QuoteStatus.CANCELLED : now.marked(), decided);
            }
        }
        if (order.outcome() != Outcome.WON || editor.entry().marked().outcome() != Outcome.WON) {
            return;
        }
        if (!order.decided().equals(was.order().decided())
                && order.decided().isPresent()
                && !editor.entry().wonOn().equals(order.decided())) {
            editor.decided(decided);
        }
        if (order.delivered().isPresent()
                && !order.delivered().equals(was.order().delivered())) {
            editor.become(QuoteStatus.DELIVERED, order.delivered().get());
        } else if (now.marked() == QuoteStatus.DELIVERED
                && was.marked() != QuoteStatus.DELIVERED
                && editor.entry().marked() != QuoteStatus.DELIVERED) {
            editor.deliverUndated();
        }
        double shipped = now.hoursDelivered() - editor.entry().hoursDelivered();
        if (editor.entry().marked() == QuoteStatus.WON
                && shipped > 1e-6
                && now.hoursDelivered() < editor.entry().order().hours() - 1e-6) {
            editor.deliverPart(shipped, order.lines().get(0).delivered().orElseThrow());
        }
    }
}
