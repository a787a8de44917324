package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.orders.Line;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** Moves a quote along its course, from open to delivered, and keeps its floor history in step. */
public record StatusEditor(EntryDraft draft) {
    /** Sets the status as a person may: only to one that can follow the present one. */
    public void mark(QuoteStatus to, int validDays) {
        QuoteStatus from = draft.entry().statusOn(draft.today);
        if (!from.next().contains(to)) {
            throw RefusedException.conflict(Message.of(
                    "statusStepRefused",
                    draft.entry().id(),
                    UserText.key(from),
                    UserText.key(to),
                    from.next().stream().map(UserText::key).toList()));
        }
        if (to != from) {
            become(to, draft.today);
        }
        if (to == QuoteStatus.OPEN && draft.entry().statusOn(draft.today) != to) {
            draft.terms().validUntil(draft.today.plusDays(validDays));
        }
    }

    /** Sets any status, as a file may. To become delivered, the order must already be won. */
    void become(QuoteStatus to, LocalDate on) {
        boolean wasWon = draft.entry().marked().outcome() == Outcome.WON;
        if (to == QuoteStatus.DELIVERED) {
            deliver(on);
            return;
        }
        if (wasWon && to == QuoteStatus.WON && draft.entry().wonOn().isPresent()) {
            deliver(null);
            return;
        }
        if (wasWon && to != QuoteStatus.WON) {
            draft.move(FloorEvent.Kind.LEAVE, draft.today, List.of());
        }
        if (to == QuoteStatus.WON && !draft.entry().trail().moves().isEmpty()) {
            draft.move(FloorEvent.Kind.JOIN, on, draft.entry().order().route());
        }
        if (to.outcome() != Outcome.LOST) {
            draft.set(draft.entry().notes().withLostReason(""));
        }
        boolean sameAnswer = to.outcome() == draft.entry().marked().outcome() && !wasWon;
        draft.set(
                to,
                sameAnswer
                        ? draft.entry().order()
                        : draft.entry().order().toBuilder()
                                .outcome(to.outcome())
                                .decided(to == QuoteStatus.OPEN ? null : on)
                                .deliveredUndated(false)
                                .build(),
                sameAnswer ? draft.entry().trail() : draft.entry().trail().decidedAt(draft.turn));
    }

    /** Marks the order as delivered on an unknown day. */
    void deliverUndated() {
        draft.set(
                QuoteStatus.DELIVERED,
                draft.entry().order().toBuilder().deliveredUndated(true).build(),
                draft.entry().trail());
    }

    /** Marks the open lines as delivered; null undoes that. */
    private void deliver(@Nullable LocalDate on) {
        Order order = draft.entry().order();
        List<Line> lines = order.lines().stream()
                .map(line -> line.delivered().isEmpty() || line.delivered().equals(order.delivered())
                        ? new Line(
                                line.hours(), line.promised(), Optional.ofNullable(on), line.pieces(), line.lineItem())
                        : line)
                .toList();
        draft.set(
                on == null ? QuoteStatus.WON : QuoteStatus.DELIVERED,
                order.toBuilder()
                        .delivered(on)
                        .deliveredUndated(false)
                        .lines(lines)
                        .build(),
                draft.entry().trail().deliveredAt(draft.turn));
    }

    public void deliveredOn(LocalDate day) {
        if (draft.entry().marked() != QuoteStatus.DELIVERED
                || day.isBefore(draft.requested())
                || day.isAfter(draft.today.plusYears(1))) {
            throw Refusal.of(Message.of("deliveredOnRange", Setting.of("deliveredOn"), day, draft.requested()));
        }
        if (!draft.entry().order().delivered().equals(Optional.of(day))) {
            deliver(day);
        }
    }

    public void wonOn(LocalDate day) {
        LocalDate last =
                draft.entry().order().delivered().filter(draft.today::isAfter).orElse(draft.today);
        if (draft.entry().marked().outcome() != Outcome.WON || day.isBefore(draft.requested()) || day.isAfter(last)) {
            throw Refusal.of(Message.of("wonOnRange", Setting.of("wonOn"), day, draft.requested(), last));
        }
        decided(day);
    }

    void decided(LocalDate day) {
        List<FloorEvent> moves = new ArrayList<>(draft.entry().trail().moves());
        int join = moves.stream().map(FloorEvent::kind).toList().lastIndexOf(FloorEvent.Kind.JOIN);
        if (join >= 0) {
            moves.set(
                    join,
                    new FloorEvent(
                            day,
                            moves.get(join).turn(),
                            FloorEvent.Kind.JOIN,
                            moves.get(join).work()));
        }
        draft.set(draft.entry().trail().withMoves(moves));
        draft.set(draft.entry().order().toBuilder().decided(day));
    }
}
