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
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.InvalidInputException;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.ErpException;
import org.lltq.api.erp.Finding;
import org.lltq.api.erp.SalesOrder;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ErpMirror;
import org.lltq.server.desk.Failures;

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
final class SyncPass implements OrderSource.Pass {
    /** Names of the book's settings: which system and company it follows, under what terms, and how far. */
    private static final String SYSTEM = "erpSystem";

    private static final String COMPANY = "erpCompany";
    private static final String TERMS = "erpTerms";
    private static final String CURSOR = "erpCursor";

    /** The version of the translation rules. Raising it makes every book read all its orders again. */
    private static final int RULES = 3;

    private static final int MOST_UNREADABLE = 5;

    private final Desk desk;
    private final RedactingSession remote;
    private final boolean dryRun;
    private @Nullable ErpLinks links;

    /** The day and the revision of the book at the last review. */
    private List<Object> reviewed = List.of();

    /** A dry run plans as if promises were to be written. */
    SyncPass(Desk desk, RedactingSession remote, boolean dryRun) {
        this.desk = desk;
        this.remote = remote;
        this.dryRun = dryRun;
    }

    @Override
    public void requireFit() {
        translator().check();
        String followed = desk.book().setting(SYSTEM).orElse(system());
        if (!followed.equals(system())) {
            throw Refusal.of("database", Message.of("erpOtherSystem", followed, system()));
        }
    }

    private ErpOrderTranslator translator() {
        return new ErpOrderTranslator(remote.file(), desk.quoterIfSetUp().map(any -> desk), desk.today());
    }

    /** An earlier release kept Tryton's company in its cursor alone. */
    private String company() {
        return desk.book()
                .setting(COMPANY)
                .or(() -> desk.book()
                        .setting(CURSOR)
                        .flatMap(cursor -> Pattern.compile("^\\{\"company\":(\\d+)")
                                .matcher(cursor)
                                .results()
                                .findFirst())
                        .map(found -> found.group(1)))
                .orElse("");
    }

    private Changes changes(ZoneId zone, String cursor, Set<String> known, Set<String> again) {
        Changes changes = remote.changes(zone, company(), cursor, known, again);
        if (!company().isEmpty() && !remote.company().equals(company())) {
            throw Refusal.of("company", Message.of("erpOtherCompany", company()));
        }
        return changes;
    }

    /** The book stores this text, so its wording must never change. */
    private String system() {
        return "the " + remote.file().kind() + " database "
                + UserText.quoted(remote.file().database());
    }

    @Override
    public SyncReport run() {
        requireFit();
        ErpLinks known = links == null ? new ErpLinks(desk.book()) : links;
        // After a failure the links in memory may be ahead of the book, so they are kept only from a pass that ends.
        links = null;
        ErpReview review = new ErpReview(desk, known);
        SyncReport report = run(known);
        if (!reviewed.equals(List.of(desk.today(), desk.book().revision()))) {
            report.updated += review.closeUntracked();
            if ((dryRun || remote.file().writePromises()) && review.findStaleDates()) {
                report.add(run(known));
            }
        }
        if (!dryRun && !report.written.isEmpty()) {
            // Our own writes are changes too. Taking them now leaves the next pass nothing to read.
            try {
                report.add(run(known));
            } catch (ErpException leftToTheNextPass) {
                return report;
            }
        }
        reviewed = List.of(desk.today(), desk.book().revision());
        links = known;
        return report;
    }

    private SyncReport run(ErpLinks known) {
        SyncReport report = new SyncReport();
        ConnectionFile file = remote.file();
        boolean writing = dryRun || file.writePromises();
        ZoneId zone = desk.quoter().shop().timeZone();
        // Other settings change the orders' work or their need of a date, so all are read again.
        String terms = file.json()
                .with("writePromises", writing)
                .with("pollSeconds", null)
                .with("timeoutSeconds", null)
                .with("timeZone", zone)
                .with("rules", RULES)
                .toString();
        String cursor = desk.book().setting(TERMS).equals(Optional.of(terms))
                ? desk.book().setting(CURSOR).orElse("")
                : "";
        Set<String> keys = known.keys(link -> true);
        Changes changes = credible(changes(zone, cursor, keys, known.keys(link -> link.pending)), keys.size(), report);
        List<SalesOrder> orders = inOrder(changes);
        report.read = orders.size();
        changes.warnings().stream().map(Message::verbatim).forEach(report.warnings::add);
        if (!orders.isEmpty()
                || !changes.deleted().isEmpty()
                || !changes.unreadable().isEmpty()
                || !changes.cursor().equals(cursor)) {
            ErpOrderTranslator translation = translator();
            List<ErpPromisePlanner.Intent> intents = new ArrayList<>();
            desk.store(writes -> {
                ErpIntake intake = new ErpIntake(desk, writes, known, translation, report);
                intake.take(changes, orders);
                intake.warn();
                known.save(writes);
                writes.set(SYSTEM, system());
                writes.set(COMPANY, remote.company());
            });
            desk.store(writes -> {
                intents.addAll(
                        new ErpPromisePlanner(desk, writes, known, report, file.writeDrafts()).plan(orders, writing));
                known.save(writes);
                writes.set(TERMS, terms);
                writes.set(CURSOR, changes.cursor());
            });
            report.warnings.addAll(translation.work.assumptions());
            write(intents, known, report);
        }
        report.problems = known.problems();
        return report;
    }

    /**
     * Ignores the deletions if most orders vanish at once. The user has probably lost a right, and cancelling them would empty
     * the shop.
     */
    private static Changes credible(Changes changes, int known, SyncReport report) {
        if (changes.deleted().size() <= Math.max(2, known / 2)) {
            return changes;
        }
        report.warnings.add(Message.of("erpOrdersVanished", changes.deleted().size(), known));
        return new Changes(changes.orders(), Set.of(), changes.unreadable(), changes.warnings(), changes.cursor());
    }

    /** Returns the orders, oldest first. Of an order that is listed twice, the later version counts. */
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
                    known.edit(intent.sale().key())
                            .fail(
                                    ItemText.cut(intent.sale().reference()),
                                    Message.of("erpDateNotWritten", Failures.reason(e)));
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
        link.stale = false;
        if (!intent.stands()) {
            report.written.add(intent.reported());
        }
    }

    @Override
    public List<Finding> check() {
        requireFit();
        Changes changes = changes(desk.quoter().shop().timeZone(), "", Set.of(), Set.of());
        List<Finding> findings = new ArrayList<>(remote.check());
        List<Message> warnings = new ArrayList<>();
        Map<QuoteStatus, Long> counts = entries(changes, translator(), warnings::add).stream()
                .collect(Collectors.groupingBy(BookEntry::marked, TreeMap::new, Collectors.counting()));
        findings.add(OrderSource.Pass.finding(
                "history",
                counts.isEmpty()
                        ? Message.of("erpSeesNoOrder")
                        : Message.of(
                                "verbatim",
                                counts.entrySet().stream()
                                        .map(count -> Message.of(
                                                "erpStatusCount",
                                                Numbers.grouped(count.getValue()),
                                                UserText.key(count.getKey())))
                                        .toList()),
                counts.isEmpty()));
        findings.add(OrderSource.Pass.finding(
                "dates",
                remote.file().writePromises() ? Message.of("erpWillWrite") : Message.of("erpOnlyReads"),
                false));
        changes.unreadable().stream().limit(MOST_UNREADABLE).forEach(bad -> warnings.add(Message.verbatim(bad.why())));
        warnings.stream()
                .map(Wording.CONNECTION::of)
                .filter(warning ->
                        findings.stream().noneMatch(found -> found.text().equals(warning)))
                .toList()
                .forEach(warning -> findings.add(new Finding("orders", warning, true)));
        return findings;
    }

    @Override
    public List<BookEntry> history(ZoneId zone, Consumer<Message> warnings) {
        return entries(
                changes(zone, "", Set.of(), Set.of()),
                new ErpOrderTranslator(remote.file(), Optional.empty(), desk.today()),
                warnings);
    }

    private static List<BookEntry> entries(
            Changes changes, ErpOrderTranslator translation, Consumer<Message> warnings) {
        List<BookEntry> entries = new ArrayList<>();
        Set<String> references = new HashSet<>();
        for (SalesOrder sale : inOrder(changes)) {
            String number = ItemText.cut(sale.reference());
            try {
                BookEntry filed = translation.of(sale, number, Optional.empty());
                if (ErpOrderTranslator.hasWork(filed) && !number.isEmpty() && references.add(number)) {
                    entries.add(ErpOrderTranslator.enteredAt(filed, entries.size() + 1L));
                }
            } catch (InvalidInputException e) {
                warnings.accept(Reason.of(e).in(number));
            }
        }
        changes.warnings().stream().map(Message::verbatim).forEach(warnings);
        translation.work.assumptions().forEach(warnings);
        return entries;
    }
}
