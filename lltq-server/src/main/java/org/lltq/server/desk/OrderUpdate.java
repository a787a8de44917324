package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.lltq.io.field.OrderFields;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/**
 * Moves a known order along by what another system says of it. A spreadsheet and an ERP differ only in how they tell what is
 * new; each passes an order that states the new facts, and leaves the others empty.
 */
record OrderUpdate(EntryDraft draft) {
    /** Reads "lost" as "cancelled" for an order that was won, since other systems use one word for both. */
    static QuoteStatus meant(QuoteStatus reported, QuoteStatus held) {
        return reported == QuoteStatus.LOST && held.outcome() == Outcome.WON ? QuoteStatus.CANCELLED : reported;
    }

    /** Takes the plain fields, except those to keep. A file only sums up several lines, so it cannot correct their items. */
    void takeFields(Order news, List<String> keep) {
        draft.terms().fields(OrderFields.ORDER.imported(draft.entry().order(), news, keep));
        if (draft.entry().order().lineItems().isEmpty()) {
            draft.terms().item(TypedFacts.filledIn(draft.entry().order().item(), news.item(), keep));
        }
    }

    void takeTerms(Order news) {
        Order held = draft.entry().order();
        takeWork(news);
        news.price().stream()
                .filter(price -> price >= 0 && !(Math.abs(price - held.price().orElse(Double.NaN)) <= 1e-9 * price))
                .forEach(draft.terms()::price);
        news.promised()
                .filter(date -> !held.promised().equals(Optional.of(date)))
                .ifPresent(draft.terms()::repromise);
    }

    /** Takes the reported work. A route without hours is taken only by an order that has no hours either. */
    private void takeWork(Order news) {
        Order held = draft.entry().order();
        double shipped = draft.entry().marked() == QuoteStatus.DELIVERED
                ? 0
                : draft.entry().hoursDelivered();
        if (!held.lineItems().isEmpty() || news.hours() <= shipped && !(isRouted(news) && held.hours() == 0)) {
            return;
        }
        if (isRouted(news)) {
            draft.terms().rework(RouteEdits.withDurationsOf(held.route(), news.route()));
        } else if (Math.abs(news.hours() - held.hours()) >= 1e-6) {
            if (isRouted(held)) {
                draft.terms().scale(news.hours());
            } else {
                draft.terms().rework(news.route());
            }
        }
    }

    private static boolean isRouted(Order order) {
        return order.route().stream().anyMatch(step -> !step.workCentre().isEmpty());
    }

    /** Moves the order to this status. If the customer's answer changes, {@code on} is its day. */
    void takeCourse(QuoteStatus status, LocalDate on, Order news) {
        QuoteStatus held = draft.entry().marked();
        StatusEditor editor = draft.status();
        if (status.outcome() != Outcome.WON) {
            if (status != held) {
                if (held == QuoteStatus.DELIVERED) {
                    editor.become(QuoteStatus.WON, on);
                }
                editor.become(status, on);
            }
            return;
        }
        if (held.outcome() != Outcome.WON || held == QuoteStatus.DELIVERED && status == QuoteStatus.WON) {
            editor.become(QuoteStatus.WON, on);
        }
        news.decided()
                .filter(day -> !draft.entry().wonOn().equals(Optional.of(day)))
                .ifPresent(editor::decided);
        if (draft.entry().marked() == QuoteStatus.WON) {
            takeParts(news);
        }
        if (news.delivered().isPresent()
                && !news.delivered().equals(draft.entry().order().delivered())) {
            editor.become(QuoteStatus.DELIVERED, news.delivered().get());
        } else if (status == QuoteStatus.DELIVERED && draft.entry().marked() != status) {
            editor.deliverUndated();
        }
    }

    /** Takes part deliveries: newly delivered lines as they are, and more of a partly delivered line by its hours or pieces. */
    private void takeParts(Order news) {
        Order held = draft.entry().order();
        List<Line> delivered = delivered(news);
        double hours = delivered.stream().mapToDouble(Line::hours).sum();
        double pieces = delivered.stream().mapToDouble(Line::pieces).sum();
        if (delivered.size() > delivered(held).size()) {
            draft.set(held.toBuilder().lines(news.lines()));
        } else if (hours > draft.entry().hoursDelivered() + 1e-6 && hours < held.hours() - 1e-6) {
            draft.deliveries()
                    .ofHours(
                            hours - draft.entry().hoursDelivered(),
                            delivered.get(0).delivered().orElseThrow());
        } else if (held.hours() == 0
                && pieces > draft.entry().piecesDelivered() + 1e-6
                && pieces < held.item().quantity().orElse(0) - 1e-6) {
            draft.deliveries()
                    .ofPieces(
                            pieces - draft.entry().piecesDelivered(),
                            delivered.get(0).delivered().orElseThrow());
        }
    }

    private static List<Line> delivered(Order order) {
        return order.lines().stream()
                .filter(line -> line.delivered().isPresent())
                .toList();
    }
}
