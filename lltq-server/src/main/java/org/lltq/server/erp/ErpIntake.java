package org.lltq.server.erp;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.text.ItemText;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.EntryJson;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.Failures;
import org.lltq.server.desk.RefusedException;

/** Takes the ERP's changes into the book, within one transaction. Taking the same again changes nothing. */
final class ErpIntake {
    private final Desk desk;
    private final BookWrites writes;
    private final ErpLinks links;
    private final ErpOrderTranslator translation;
    private final SyncReport report;
    private final ErpMirror mirror;
    private final Set<String> references = new HashSet<>();

    private final SortedSet<String> workless = new TreeSet<>();

    ErpIntake(Desk desk, BookWrites writes, ErpLinks links, ErpOrderTranslator translation, SyncReport report) {
        this.desk = desk;
        this.writes = writes;
        this.links = links;
        this.translation = translation;
        this.report = report;
        mirror = new ErpMirror(desk, writes);
    }

    void take(Changes changes, List<SalesOrder> orders) {
        for (SalesOrder sale : orders) {
            ErpLink link = links.edit(sale.key());
            link.deleted = false;
            link.problem = "";
            // The link stays pending until the next step has planned its date.
            link.pending = sale.stage() == SalesOrder.Stage.QUOTATION || sale.stage() == SalesOrder.Stage.CONFIRMED;
            try {
                take(sale, link);
            } catch (InvalidInputException | RefusedException e) {
                link.fail(ItemText.cut(sale.reference()), Failures.reason(e));
            }
        }
        for (Changes.Unreadable bad : changes.unreadable()) {
            ErpLink link = links.edit(bad.key());
            link.deleted = false;
            link.problem = desk.book()
                            .byId(link.entry)
                            .map(BookEntry::name)
                            .filter(name -> !bad.why().startsWith(name))
                            .map(name -> name + ", ")
                            .orElse("")
                    + bad.why();
            link.pending = bad.retry();
        }
        changes.deleted().forEach(key -> delete(links.edit(key)));
    }

    private void take(SalesOrder sale, ErpLink link) {
        Optional<ErpLink.Dated> landed =
                link.intended.filter(own -> sale.dates().promised().equals(Optional.of(own.date())));
        link.written = landed.or(
                () -> link.written.filter(own -> sale.dates().promised().equals(Optional.of(own.date()))));
        link.intended = Optional.empty();
        link.untracked = !sale.handling().tellsDelivery();
        String number = ItemText.cut(sale.reference().isBlank() ? sale.key() : sale.reference());
        // A spreadsheet may have brought this order before.
        Optional<BookEntry> held = desk.book()
                .byId(link.entry)
                .or(() -> desk.book().byReference(number).filter(entry -> !links.has(entry)));
        boolean taken = desk.book()
                        .byReference(number)
                        .filter(other -> !held.equals(Optional.of(other)))
                        .isPresent()
                || !references.add(number);
        BookEntry now = translation.of(
                sale,
                taken ? number + " (" + ItemText.cut(sale.key()) + ")" : number,
                Optional.of(link).filter(known -> !known.filed.isEmpty()).map(ErpIntake::filed));
        if (link.filed.isEmpty() && sale.handling().mayBeCopy() && sale.stage() == SalesOrder.Stage.QUOTATION) {
            link.written = sale.dates()
                    .promised()
                    .filter(date -> isCopied(now, date))
                    .map(date -> new ErpLink.Dated(date, "another order's", 0));
        }
        if (!ErpOrderTranslator.hasWork(now)
                && (now.statusOn(desk.today()) == QuoteStatus.OPEN || now.marked() == QuoteStatus.WON)) {
            noteMissingWork(now, held.isPresent(), link);
        }
        if (held.isPresent()) {
            follow(held.get(), now, link, landed);
        } else if (ErpOrderTranslator.hasWork(now)) {
            links.attach(
                    link,
                    writes.add(ErpOrderTranslator.enteredAt(now, desk.book().nextTurn())));
            report.added++;
        }
        link.filed = EntryJson.text(now);
    }

    /**
     * Tells whether a new quotation duplicates one that lltq gave this date. The ERP keeps no trace of that, and a person may have typed
     * the same date. So one that has little else in common is only warned of.
     */
    private boolean isCopied(BookEntry copy, LocalDate date) {
        List<BookEntry> sameDate = links.all()
                .filter(other -> !other.filed.isEmpty()
                        && other.written.filter(own -> own.date().equals(date)).isPresent())
                .map(ErpIntake::filed)
                .toList();
        boolean copied = sameDate.stream().anyMatch(original -> areAlike(original, copy));
        if (!copied && !sameDate.isEmpty()) {
            report.warnings.add(Message.of("erpMayBeCopy", copy.name(), date));
        }
        return copied;
    }

    /** Tells whether two of these are the same: the customer, a product, and the quantities. */
    private static boolean areAlike(BookEntry one, BookEntry other) {
        boolean customer = one.customerName().equals(other.customerName());
        boolean product = !Collections.disjoint(parts(one), parts(other));
        boolean quantities = quantities(one).equals(quantities(other));
        return customer ? product || quantities : product && quantities;
    }

    private static Set<String> parts(BookEntry entry) {
        return entry.lineItems().stream().map(line -> line.item().part()).collect(Collectors.toSet());
    }

    private static List<OptionalDouble> quantities(BookEntry entry) {
        return entry.lineItems().stream().map(line -> line.item().quantity()).toList();
    }

    private void noteMissingWork(BookEntry now, boolean held, ErpLink link) {
        if (held) {
            Message gone = Message.of("erpWorkGone");
            link.fail(
                    now.name(),
                    link.written.isPresent() && now.marked() == QuoteStatus.OPEN
                            ? Message.of("erpDateForEarlierLines", gone)
                            : gone);
        } else {
            workless.add(now.name());
        }
    }

    private void follow(BookEntry held, BookEntry now, ErpLink link, Optional<ErpLink.Dated> landed) {
        BookEntry was = link.entry == 0 ? held : filed(link);
        BookEntry dated = landed.map(own -> mirror.promised(held, own.date(), own.chance()))
                .orElse(held);
        report.updated += mirror.follow(dated, was, now).equals(held) ? 0 : 1;
        links.attach(link, held);
    }

    private static BookEntry filed(ErpLink link) {
        return EntryJson.entry(0, "", Documents.json(link.filed, "the book"));
    }

    /** Cancels the entry of a deleted order, unless it had already ended. */
    private void delete(ErpLink link) {
        link.deleted = true;
        link.intended = Optional.empty();
        report.deleted++;
        desk.book()
                .byId(link.entry)
                .filter(entry -> entry.marked() == QuoteStatus.OPEN || entry.marked() == QuoteStatus.WON)
                .ifPresent(entry -> link.filed =
                        EntryJson.text(mirror.mark(entry, QuoteStatus.CANCELLED, Message.of("historyFromErp"))));
    }

    /** Warns once about all orders without work. They need no date, so none counts as a problem. */
    void warn() {

        if (!workless.isEmpty()) {
            report.warnings.add(Message.of("erpOrdersWithoutWork", SyncReport.names(workless)));
        }
    }
}
