package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Offered;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteOption;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** An entry while it is being changed. Nothing is stored until its result is written. */
public final class EntryDraft {
    final LocalDate today;
    final long turn;
    final ShopLayout layout;
    private final BookEntry before;
    private BookEntry entry;

    /** The entry as it was when its options last agreed with the order's own terms. */
    private BookEntry settled;

    private final List<Message> warnings = new ArrayList<>();

    EntryDraft(BookEntry entry, ShopLayout layout, LocalDate today, long turn) {
        before = entry;
        settled = entry;
        this.entry = entry;
        this.layout = layout;
        this.today = today;
        this.turn = turn;
    }

    public BookEntry entry() {
        return entry;
    }

    public TermsEditor terms() {
        return new TermsEditor(this);
    }

    public StatusEditor status() {
        return new StatusEditor(this);
    }

    public ProgressEditor progress() {
        return new ProgressEditor(this);
    }

    public PartDeliveries deliveries() {
        return new PartDeliveries(this);
    }

    /** Returns the entry, under a new version if anything changed. */
    BookEntry result() {
        settleOptions();
        return entry.equals(before) ? before : entry.withVersion(turn);
    }

    /** Carries the changes so far through to the other options. */
    void settleOptions() {
        setOthers(entry.withOptionsFollowing(settled).offered().others());
    }

    /** Sets the other options, as they go with the order's present terms. */
    void setOthers(List<QuoteOption> options) {
        set(entry.offered().withOthers(options));
        settled = entry;
    }

    /** Returns a draft on which to try a further change. */
    EntryDraft trial() {
        return new EntryDraft(entry, layout, today, turn);
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    List<Message> warnings() {
        return warnings;
    }

    Order inWork(Message what) {
        if (!entry.isInWork(today)) {
            throw RefusedException.conflict(
                    Message.of("orderNotInWork", entry.name(), UserText.key(entry.statusOn(today)), what));
        }
        return entry.order();
    }

    LocalDate requested() {
        return entry.order().requested().orElseThrow();
    }

    void move(FloorEvent.Kind kind, LocalDate on, List<Operation> work) {
        set(entry.trail()
                .withMoves(Stream.concat(
                                entry.trail().movesOf(entry.order()).stream(),
                                Stream.of(new FloorEvent(on, turn, kind, work)))
                        .toList()));
    }

    void set(QuoteStatus status, Order order, OrderTrail trail) {
        entry = entry.with(status, order, trail);
    }

    void set(Order.Builder order) {
        set(entry.marked(), order.build(), entry.trail());
    }

    void set(OrderTrail trail) {
        set(entry.marked(), entry.order(), trail);
    }

    void set(QuoteNotes notes) {
        entry = entry.with(notes);
    }

    void set(Offered offered) {
        entry = entry.with(offered);
    }

    void stateChance(double chance) {
        set(entry.offered().withChance(chance));
    }

    void noteTyped(boolean terms, List<String> facts) {
        entry = entry.with(entry.edits().plus(terms, facts));
    }
}
