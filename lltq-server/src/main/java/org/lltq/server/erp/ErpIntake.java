package org.lltq.server.erp;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.text.ItemText;
import org.lltq.io.tree.Documents;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.EntryJson;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.RefusedException;
import org.lltq.shop.orders.Outcome;

/** Takes the ERP's changes into the book, within one transaction. Taking the same again changes nothing. */
final class ErpIntake {
    private final Desk desk;
    private final Book.Writes writes;
    private final ErpLinks links;
    private final ErpOrderTranslator translation;
    private final SyncReport report;
    private final ErpMirror mirror;
    private final Set<String> references = new HashSet<>();
    private final SortedSet<String> unknown = new TreeSet<>();
    private final SortedSet<String> workless = new TreeSet<>();

    ErpIntake(Desk desk, Book.Writes writes, ErpLinks links, ErpOrderTranslator translation, SyncReport report) {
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
            // Until its date has been seen to, which is the next step.
            link.pending = sale.stage() == SalesOrder.Stage.QUOTATION || sale.stage() == SalesOrder.Stage.CONFIRMED;
            try {
                take(sale, link);
            } catch (InvalidInputException | RefusedException e) {
                link.problem = ItemText.cut(sale.reference()) + ": " + e.getMessage();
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
        ErpOrderTranslator.Filed filed =
                translation.of(sale, taken ? number + " (" + ItemText.cut(sale.key()) + ")" : number);
        BookEntry now = filed.entry();
        noteMissingWork(filed, held, link);
        if (held.isPresent()) {
            follow(held.get(), now, link, landed);
        } else if (now.order().hours() > 0 || !filed.unknown().isEmpty()) {
            links.attach(link, writes.add(filed.enteredAt(desk.book().nextTurn())));
            report.added++;
        }
        link.filed = EntryJson.text(now);
    }

    private void noteMissingWork(ErpOrderTranslator.Filed filed, Optional<BookEntry> held, ErpLink link) {
        BookEntry now = filed.entry();
        boolean live = now.statusOn(desk.today()) == QuoteStatus.OPEN || now.marked() == QuoteStatus.WON;
        String stale = link.written.isPresent() && now.marked() == QuoteStatus.OPEN
                ? ". Its date in the ERP was for its earlier lines"
                : "";
        if (!filed.unknown().isEmpty() && live) {
            link.problem = now.name() + ": there are no hours for the unknown product "
                    + ErpOrderTranslator.names(filed.unknown()) + ", so it gets no date and counts "
                    + (held.isPresent() && held.get().order().hours() > 0
                            ? "at its earlier size"
                            : "as an order of usual size")
                    + "; list it among the products" + stale;
        } else if (!filed.unknown().isEmpty()) {
            unknown.addAll(filed.unknown());
        } else if (live && now.order().hours() == 0 && held.isPresent()) {
            link.problem = now.name()
                    + ": it has no work left on its lines, and counts at its earlier size; cancel it if it is void"
                    + stale;
        } else if (live && now.order().hours() == 0) {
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

    /** What was open is withdrawn; what had ended stays, since it did happen. */
    private void delete(ErpLink link) {
        link.deleted = true;
        link.intended = Optional.empty();
        report.deleted++;
        desk.book()
                .byId(link.entry)
                .filter(entry -> entry.marked() == QuoteStatus.OPEN || entry.marked() == QuoteStatus.WON)
                .ifPresent(entry -> {
                    BookEntry gone = new BookEntry(
                            0,
                            0,
                            QuoteStatus.CANCELLED,
                            entry.order().toBuilder()
                                    .outcome(Outcome.VOID)
                                    .decided(desk.today())
                                    .build(),
                            entry.trail(),
                            entry.details());
                    mirror.follow(entry, entry, gone);
                    link.filed = EntryJson.text(gone);
                });
    }

    /** Names what needs no date, and so is no problem for each order. */
    void warn() {
        if (!unknown.isEmpty()) {
            report.warnings.add("past orders have no size, since there are no hours for the unknown products "
                    + ErpOrderTranslator.names(unknown));
        }
        if (!workless.isEmpty()) {
            report.warnings.add("these have no line with a quantity and hours above 0, and were passed over: "
                    + ErpOrderTranslator.names(workless));
        }
    }
}
