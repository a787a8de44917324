package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.io.text.UserText;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * What a file's row does to a quote that the book has. A quote only moves on, so an older file takes nothing back; and
 * work, price, promise or item that a person changed at the desk stay as they are.
 */
final class ImportedUpdate {
    private static final List<QuoteStatus> COURSE = List.of(
            QuoteStatus.OPEN,
            QuoteStatus.EXPIRED,
            QuoteStatus.LOST,
            QuoteStatus.WON,
            QuoteStatus.CANCELLED,
            QuoteStatus.DELIVERED,
            QuoteStatus.DECLINED);

    final BookEntry before;
    final BookEntry after;
    /** What the file says and the book does not follow, in words; empty if they agree. */
    final String passedOver;

    /**
     * Works it out.
     *
     * @param datesAnswer whether the file gives the day on which the customer answered
     * @param statesDelivery false where the floor, and not the file, says that it is done
     */
    ImportedUpdate(
            BookEntry before,
            BookEntry filed,
            boolean datesAnswer,
            boolean statesDelivery,
            Editor editor,
            LocalDate today) {
        this.before = before;
        QuoteStatus held = before.statusOn(today);
        // Systems call an order that was cancelled lost, like a quote.
        QuoteStatus status = filed.marked() == QuoteStatus.LOST
                        && held == QuoteStatus.WON
                        && before.version() == before.trail().asked()
                ? QuoteStatus.CANCELLED
                : filed.marked() == QuoteStatus.DELIVERED
                                && !statesDelivery
                                && (held.outcome() != Outcome.WON
                                        || before.version() != before.trail().asked())
                        ? QuoteStatus.WON
                        : filed.marked();
        boolean behind = COURSE.indexOf(status) < COURSE.indexOf(held) && !(status == before.marked());
        boolean guarded = before.details().edited() && before.id() != 0;
        if (!behind) {
            takeItem(
                    filed.order(),
                    before.id() == 0 ? List.of() : before.details().itemEdits(),
                    editor);
            if (!guarded) {
                takeTerms(filed.order(), editor);
            }
            takeCourse(filed.order(), held, status, datesAnswer, editor, today);
        }
        after = editor.result(before);
        BookEntry followed = after;
        if (!behind && (guarded || !before.details().itemEdits().isEmpty())) {
            takeItem(filed.order(), List.of(), editor);
            takeTerms(filed.order(), editor);
            followed = editor.result(before);
        }
        passedOver = behind
                ? "The file has it as " + UserText.key(status) + ", and the book as " + UserText.key(held) + "."
                : followed.equals(after)
                        ? ""
                        : "It was edited at the desk, so this was passed over: "
                                + ChangeDescriptions.between(after, followed);
    }

    private static void takeTerms(Order filed, Editor editor) {
        Order held = editor.entry().order();
        takeWork(filed, editor);
        filed.price().stream()
                .filter(price -> price >= 0 && !(Math.abs(price - held.price().orElse(Double.NaN)) <= 1e-9 * price))
                .forEach(editor::price);
        filed.promised()
                .filter(date -> !held.promised().equals(Optional.of(date)))
                .ifPresent(editor::repromise);
    }

    /** A file without hours leaves the book's as they are, and brings its route only to an order that has none. */
    private static void takeWork(Order filed, Editor editor) {
        Order held = editor.entry().order();
        double shipped = editor.entry().marked() == QuoteStatus.DELIVERED
                ? 0
                : editor.entry().hoursDelivered();
        if (filed.hours() <= shipped && !(isRouted(filed) && held.hours() == 0)) {
            return;
        }
        if (isRouted(filed)) {
            editor.rework(RouteEdits.withDurationsOf(held.route(), filed.route()));
        } else if (Math.abs(filed.hours() - held.hours()) >= 1e-6) {
            if (isRouted(held)) {
                editor.scale(filed.hours());
            } else {
                editor.rework(filed.route());
            }
        }
    }

    private static void takeItem(Order filed, List<String> keep, Editor editor) {
        editor.item(ItemEdits.filledIn(editor.entry().order().item(), filed.item(), keep));
    }

    private static boolean isRouted(Order order) {
        return order.route().stream().anyMatch(step -> !step.workCentre().isEmpty());
    }

    private static void takeCourse(
            Order filed, QuoteStatus held, QuoteStatus status, boolean datesAnswer, Editor editor, LocalDate today) {
        LocalDate decided = filed.decided()
                .or(() -> status.outcome() == Outcome.WON ? filed.requested() : Optional.empty())
                .orElse(today);
        if (status.outcome() != Outcome.WON) {
            if (status != held && status != editor.entry().marked()) {
                editor.become(status, held == QuoteStatus.WON ? today : decided);
            }
            return;
        }
        if (held.outcome() != Outcome.WON) {
            editor.become(QuoteStatus.WON, decided);
        } else if (datesAnswer
                && filed.decided().isPresent()
                && !editor.entry().wonOn().equals(filed.decided())) {
            editor.decided(decided);
        }
        if (held != QuoteStatus.DELIVERED
                && linesDelivered(filed) > linesDelivered(editor.entry().order())) {
            editor.lines(filed.lines());
        }
        if (filed.delivered().isPresent()
                && !filed.delivered().equals(editor.entry().order().delivered())) {
            editor.become(QuoteStatus.DELIVERED, filed.delivered().get());
        } else if (status == QuoteStatus.DELIVERED && editor.entry().marked() != status) {
            editor.deliverUndated();
        }
    }

    private static long linesDelivered(Order order) {
        return order.lines().stream()
                .filter(line -> line.delivered().isPresent())
                .count();
    }

    boolean changes() {
        return !after.equals(before);
    }

    String words() {
        return ChangeDescriptions.between(before, after);
    }
}
