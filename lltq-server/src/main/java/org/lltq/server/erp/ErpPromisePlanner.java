package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.result.PromiseView;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.Quoting;
import org.lltq.server.desk.SolvedShop;
import org.lltq.shop.floor.Job;
import org.lltq.shop.floor.OrderTrail;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;
import org.lltq.shop.promise.FloorProjection;
import org.lltq.shop.promise.InquiryAppraisal;

/** Decides which orders get lltq's date, and works out the chance of the dates that people typed. It writes to no ERP. */
final class ErpPromisePlanner {
    /** The most quotations that are each appraised without themselves in the queue, which costs a replay each. */
    private static final int MOST_IN_TURN = 50;

    private final Desk desk;
    private final BookWrites writes;
    private final ErpLinks links;
    private final SyncReport report;
    private final LocalDate today;
    private final boolean writesDrafts;

    /** A date to write. */
    record Intent(SalesOrder sale, BookEntry entry, ErpLink.Dated date) {
        /** Tells whether the ERP has this very date already. */
        boolean stands() {
            return sale.dates().promised().equals(Optional.of(date.date()));
        }

        SyncReport.Date reported() {
            return new SyncReport.Date(entry.id(), entry.name(), date.date(), date.chance());
        }
    }

    ErpPromisePlanner(Desk desk, BookWrites writes, ErpLinks links, SyncReport report, boolean writesDrafts) {
        this.writesDrafts = writesDrafts;
        this.desk = desk;
        this.writes = writes;
        this.links = links;
        this.report = report;
        today = desk.today();
    }

    /** Stores each date that is to be written as an intent, and returns them. */
    List<Intent> plan(List<SalesOrder> orders, boolean writing) {
        Map<SalesOrder, BookEntry> quotations = new LinkedHashMap<>();
        List<String> drafts = new ArrayList<>();
        FloorProjection floor = desk.quoter().schedule(today);
        for (SalesOrder sale : orders) {
            ErpLink link = links.edit(sale.key());
            BookEntry entry = desk.book().byId(link.entry).orElse(null);
            link.pending = false;
            link.stale &= link.written.isPresent();
            if (entry == null || !link.problem.isEmpty() || sale.lines().isEmpty()) {
                continue;
            }
            // An expired quotation gets a new date too, if lltq's old one would keep the ERP from confirming it.
            boolean live = entry.statusOn(today) == QuoteStatus.OPEN
                    || link.stale
                            && entry.marked() == QuoteStatus.OPEN
                            && sale.handling().notBefore().isPresent();
            boolean toDate = writing && wantsDate(sale, link);
            if (sale.stage() == SalesOrder.Stage.QUOTATION
                    && live
                    && toDate
                    && sale.handling().mayBeInEdit()
                    && !writesDrafts) {
                drafts.add(entry.name());
            } else if (sale.stage() == SalesOrder.Stage.QUOTATION && live && (toDate || hasNewTypedDate(sale, link))) {
                quotations.put(sale, entry);
            } else if (entry.isInWork(today) && hasNewTypedDate(sale, link)) {
                floor.of(entry.id()).ifPresent(projection -> judge(sale, entry, projection.onTimeProbability()));
            }
        }
        if (!drafts.isEmpty()) {
            report.warnings.add(Message.of("erpDraftsWait", SyncReport.names(drafts)));
        }
        return quotations.isEmpty() ? List.of() : quote(quotations);
    }

    static boolean expectsToMiss(double chance) {
        return FloorProjection.Risk.of(chance) == FloorProjection.Risk.AT_RISK;
    }

    /**
     * Tells whether a quotation needs a date: it has none, or lltq's date was for other lines, is stale, or is earlier than the
     * ERP allows.
     */
    private static boolean wantsDate(SalesOrder sale, ErpLink link) {
        return sale.dates().promised().isEmpty()
                || link.written
                        .filter(own -> link.stale
                                || !own.lines().equals(ErpLink.linesOf(sale))
                                || own.date()
                                        .isBefore(sale.handling().notBefore().orElse(own.date())))
                        .isPresent();
    }

    private static boolean hasNewTypedDate(SalesOrder sale, ErpLink link) {
        return sale.dates().promised().isPresent()
                && link.written.isEmpty()
                && !link.judged.equals(sale.dates().promised());
    }

    private List<Intent> quote(Map<SalesOrder, BookEntry> quotations) {
        boolean inTurn = quotations.size() <= MOST_IN_TURN;
        SolvedShop quoter = inTurn
                ? desk.quoter().supposing(desk.quoter().solution(), desk.book().capacityHistory(), today)
                : desk.quoter();
        List<Intent> intents = new ArrayList<>();
        for (BookEntry entry : inTurn ? quotations.values() : List.<BookEntry>of()) {
            Order withdrawn = entry.order().toBuilder()
                    .outcome(Outcome.VOID)
                    .decided(null)
                    .build();
            quoter.ledger().put(entry.id(), OrderTrail.ofRow(entry.trail().asked()), withdrawn, Job.Source.QUOTED_HERE);
        }
        quotations.forEach((sale, entry) -> {
            ErpLink link = links.edit(sale.key());
            Optional<LocalDate> date = sale.dates().promised();
            try {
                InquiryAppraisal appraisal = new Quoting(desk)
                        .appraise(entry, quoter.ledger().on(today))
                        .orElseThrow(() -> Refusal.of(Message.of("erpNothingToQuote")));
                if (wantsDate(sale, link)) {
                    intents.add(new Intent(sale, entry, intend(sale, entry, appraisal)));
                    date = link.intended.map(ErpLink.Dated::date);
                } else {
                    judge(sale, entry, appraisal);
                }
            } catch (InvalidInputException e) {
                link.fail(entry.name(), Reason.of(e));
            }
            if (inTurn) {
                Order dated =
                        entry.inTheEnd().toBuilder().promised(date.orElse(null)).build();
                quoter.ledger().put(entry.id(), entry.trail(), dated, Job.Source.QUOTED_HERE);
            }
        });
        return intents;
    }

    private ErpLink.Dated intend(SalesOrder sale, BookEntry entry, InquiryAppraisal appraisal) {
        ErpLink link = links.edit(sale.key());
        DatedOffer offer = offer(sale, link, appraisal);
        ErpLink.Dated date = new ErpLink.Dated(
                offer.date(), ErpLink.linesOf(sale), offer.terms().onTimeProbability());
        if (appraisal.turnAway()) {
            report.warnings.add(reasons(appraisal).in(entry.name()));
        }
        link.intended = Optional.of(date);
        link.pending = true;
        writes.answer(
                entry.id(),
                new Book.Answer(
                        "",
                        new PromiseView(appraisal, Optional.of(offer))
                                .json(Wording.PAGE, List.of())
                                .toString()));
        return date;
    }

    /**
     * Chooses the date to write. A date that lltq wrote cannot be removed, so it is replaced by a safe one even where lltq
     * would rather give none.
     */
    private DatedOffer offer(SalesOrder sale, ErpLink link, InquiryAppraisal appraisal) {

        Optional<DatedOffer> likely =
                appraisal.offer().filter(offer -> !expectsToMiss(offer.terms().onTimeProbability()));
        if (likely.isEmpty() && link.written.isEmpty()) {
            throw Refusal.of(Message.of(
                    "erpGotNoDate",
                    appraisal
                            .offer()
                            .map(offer -> Message.of(
                                    "erpBestDateUnsafe",
                                    offer.date(),
                                    Numbers.percent(offer.terms().onTimeProbability()),
                                    appraisal.earliestSafe()))
                            .orElse(reasons(appraisal))));
        }
        LocalDate date = likely.map(DatedOffer::date).orElse(appraisal.earliestSafe());
        return appraisal.offerBy(sale.handling()
                .notBefore()
                .filter(date::isBefore)
                .map(first -> desk.quoter().shop().plusWorkingDays(first, 0))
                .orElse(date));
    }

    private static Message reasons(InquiryAppraisal appraisal) {
        return Message.verbatim(Wording.PAGE.sentences(appraisal.reasons()));
    }

    private void judge(SalesOrder sale, BookEntry entry, InquiryAppraisal appraisal) {
        LocalDate date = sale.dates().promised().orElseThrow();
        sale.handling()
                .notBefore()
                .filter(first -> first.isAfter(date) && first.isAfter(today))
                .ifPresent(first -> report.warnings.add(Message.of("erpShipsLater", entry.name(), date, first)));
        if (date.isBefore(appraisal.firstWorkingDay())) {
            judge(sale, entry, 0);
        } else {
            DatedOffer offer = appraisal.offerBy(date);
            judge(
                    sale,
                    entry,
                    offer.terms().onTimeProbability(),
                    new PromiseView(appraisal, Optional.of(offer)).json(Wording.PAGE, List.of()));
        }
    }

    private void judge(SalesOrder sale, BookEntry entry, double chance) {
        judge(sale, entry, chance, Json.of("onTimeProbability", chance));
    }

    private void judge(SalesOrder sale, BookEntry entry, double chance, Json answer) {
        LocalDate date = sale.dates().promised().orElseThrow();
        links.edit(sale.key()).judged = Optional.of(date);
        writes.answer(entry.id(), new Book.Answer("", answer.toString()));
        // A date that has passed is no forecast, and would flatter the record of how true our chances were.
        if (!date.isBefore(today) && entry.order().promised().equals(Optional.of(date))) {
            new ErpMirror(desk, writes).judged(entry, chance);
        }
        report.typed.add(new SyncReport.Date(entry.id(), entry.name(), date, chance));
    }
}
