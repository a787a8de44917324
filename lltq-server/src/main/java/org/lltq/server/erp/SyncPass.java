package org.lltq.server.erp;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.UserText;
import org.lltq.server.book.BookEntry;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.SolvedShop;

/**
 * One round with an ERP system, in four steps that are each stored whole or not at all.
 *
 * <ol>
 *   <li>Take its changes into the book.
 *   <li>Store the dates that are to be written as intents, together with the cursor.
 *   <li>Write them, each only if its quotation is still as it was read.
 *   <li>Store them as written.
 * </ol>
 *
 * A kill before step 2 leaves the old cursor, so the same changes come again, and change nothing. After it, an order with
 * an intent is read again, and a date equal to the intent is known for lltq's own. The desk is never locked while the
 * system is asked.
 */
public final class SyncPass {
    /** Names of the book's settings: which system it follows, under what terms, and how far. */
    private static final String SYSTEM = "erpSystem";

    private static final String TERMS = "erpTerms";
    private static final String CURSOR = "erpCursor";

    private final Desk desk;
    private final RedactingSession remote;
    private final boolean dryRun;
    private @Nullable ErpLinks links;

    /** A dry run plans as if promises were to be written, and writes none; give it a copy of the book. */
    public SyncPass(Desk desk, RedactingSession remote, boolean dryRun) {
        this.desk = desk;
        this.remote = remote;
        this.dryRun = dryRun;
    }

    /** Refuses a connection that does not fit the shop, or a book that follows another system. */
    public void check() {
        new ErpOrderTranslator(remote.file(), desk.quoterIfSetUp().map(SolvedShop::scenario)).check();
        String followed = desk.book().setting(SYSTEM).orElse(system());
        if (!followed.equals(system())) {
            throw new InvalidInputException(
                    "database",
                    "this book follows " + followed + ", and the connection is to " + system()
                            + "; give each system a book of its own");
        }
    }

    private String system() {
        return "the " + remote.file().kind() + " database "
                + UserText.quoted(remote.file().database());
    }

    public SyncReport run() {
        check();
        ErpLinks known = links == null ? new ErpLinks(desk.book()) : links;
        // After a failure the links in memory may be ahead of the book, so they are kept only from a pass that ends.
        links = null;
        SyncReport report = run(known);
        if (!dryRun && !report.written.isEmpty()) {
            // Our own writes are changes too. Taking them now leaves the next pass nothing to read.
            try {
                report.add(run(known));
            } catch (ErpException leftToTheNextPass) {
                return report;
            }
        }
        links = known;
        return report;
    }

    private SyncReport run(ErpLinks known) {
        SyncReport report = new SyncReport();
        ConnectionFile file = remote.file();
        boolean writing = dryRun || file.writePromises();
        ZoneId zone = desk.quoter().shop().timeZone();
        // Under other terms the same orders are other work, or want a date, so all are read again.
        String terms = file.json()
                .with("writePromises", writing)
                .with("pollSeconds", null)
                .with("timeoutSeconds", null)
                .with("timeZone", zone)
                .toString();
        String cursor = desk.book().setting(TERMS).equals(Optional.of(terms))
                ? desk.book().setting(CURSOR).orElse("")
                : "";
        Set<String> keys = known.keys(link -> true);
        Changes changes =
                credible(remote.changes(zone, cursor, keys, known.keys(link -> link.pending)), keys.size(), report);
        List<SalesOrder> orders = inOrder(changes);
        report.read = orders.size();
        report.warnings.addAll(changes.warnings());
        if (!orders.isEmpty()
                || !changes.deleted().isEmpty()
                || !changes.unreadable().isEmpty()
                || !changes.cursor().equals(cursor)) {
            ErpOrderTranslator translation =
                    new ErpOrderTranslator(file, Optional.of(desk.quoter().scenario()));
            List<ErpPromisePlanner.Intent> intents = new ArrayList<>();
            desk.store(writes -> {
                ErpIntake intake = new ErpIntake(desk, writes, known, translation, report);
                intake.take(changes, orders);
                intake.warn();
                known.save(writes);
                writes.set(SYSTEM, system());
            });
            desk.store(writes -> {
                intents.addAll(new ErpPromisePlanner(desk, writes, known, report).plan(orders, writing));
                known.save(writes);
                writes.set(TERMS, terms);
                writes.set(CURSOR, changes.cursor());
            });
            report.warnings.addAll(translation.assumptions());
            write(intents, known, report);
        }
        report.problems = known.problems();
        return report;
    }

    /** When most orders vanish at once, a right was lost; cancelling them would promise dates for an empty shop. */
    private static Changes credible(Changes changes, int known, SyncReport report) {
        if (changes.deleted().size() <= Math.max(2, known / 2)) {
            return changes;
        }
        report.warnings.add(
                "the ERP no longer shows " + changes.deleted().size() + " of its " + known
                        + " orders, so they were kept as they are; check that the user may see all orders, or cancel them at the desk");
        return new Changes(changes.orders(), Set.of(), changes.unreadable(), changes.warnings(), changes.cursor());
    }

    /** Oldest first, and of an order that is given twice, the later. */
    private static List<SalesOrder> inOrder(Changes changes) {
        Map<String, SalesOrder> byKey = new LinkedHashMap<>();
        changes.orders().forEach(sale -> byKey.put(sale.key(), sale));
        return byKey.values().stream()
                .sorted(Comparator.comparing(sale -> sale.dates().requested()))
                .toList();
    }

    private void write(List<ErpPromisePlanner.Intent> intents, ErpLinks known, SyncReport report) {
        if (dryRun) {
            intents.stream()
                    .filter(intent -> !intent.stands())
                    .forEach(intent -> report.written.add(intent.reported()));
            return;
        }
        List<ErpPromisePlanner.Intent> done = new ArrayList<>();
        try {
            for (ErpPromisePlanner.Intent intent : intents) {
                try {
                    if (intent.stands()
                            || remote.promise(intent.sale(), intent.date().date())) {
                        done.add(intent);
                    }
                } catch (ErpException e) {
                    if (e.kind() != ErpException.Kind.REJECTED) {
                        throw e;
                    }
                    known.edit(intent.sale().key()).problem = ItemText.cut(
                                    intent.sale().reference()) + ": its date could not be written. " + e.getMessage();
                }
            }
        } finally {
            if (!intents.isEmpty()) {
                desk.store(writes -> {
                    done.forEach(intent ->
                            confirm(intent, known.edit(intent.sale().key()), new ErpMirror(desk, writes), report));
                    known.save(writes);
                });
            }
        }
    }

    private void confirm(ErpPromisePlanner.Intent intent, ErpLink link, ErpMirror mirror, SyncReport report) {
        ErpLink.Dated own = intent.date();
        mirror.promised(desk.find(link.entry), own.date(), own.chance());
        link.written = Optional.of(own);
        link.intended = Optional.empty();
        link.pending = false;
        if (!intent.stands()) {
            report.written.add(intent.reported());
        }
    }

    /** Returns the whole history as entries, for a set-up to learn from. The book stays as it is. */
    List<BookEntry> history(ZoneId zone, Consumer<String> warnings) {
        Changes changes = remote.changes(zone, "", Set.of(), Set.of());
        ErpOrderTranslator translation = new ErpOrderTranslator(remote.file(), Optional.empty());
        List<BookEntry> entries = new ArrayList<>();
        Set<String> references = new HashSet<>();
        SortedSet<String> unknown = new TreeSet<>();
        for (SalesOrder sale : inOrder(changes)) {
            String number = ItemText.cut(sale.reference());
            try {
                ErpOrderTranslator.Filed filed = translation.of(sale, number);
                unknown.addAll(filed.unknown());

                if (!sale.lines().isEmpty() && !number.isEmpty() && references.add(number)) {
                    entries.add(filed.enteredAt(entries.size() + 1L));
                }
            } catch (InvalidInputException e) {
                warnings.accept(number + ": " + e.getMessage());
            }
        }
        changes.warnings().forEach(warnings);
        translation.assumptions().forEach(warnings);
        if (!unknown.isEmpty()) {
            warnings.accept("there are no hours for the unknown products " + ErpOrderTranslator.names(unknown));
        }
        return entries;
    }
}
