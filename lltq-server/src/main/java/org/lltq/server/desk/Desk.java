package org.lltq.server.desk;

import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.io.log.LogReading;
import org.lltq.io.result.PromiseView;
import org.lltq.io.result.StandingView;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Documents;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;
import org.lltq.server.book.Status;
import org.lltq.shop.floor.Count;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.OrderLog;
import org.lltq.shop.promise.Appraisal;
import org.lltq.shop.promise.Ledger;

/** Quotes from the book, and keeps it. Writes take turns; an inquiry never waits for the disk. */
public final class Desk {
    /** A fall in the chance of being on time that is worth a warning. */
    private static final double NOTABLE_FALL = 0.05;

    private final Solution solution;
    private final Book book;
    private final Ledger ledger;
    private final Today today;
    private final Shop shop;
    private long lastTurn;

    /** A quote's JSON, and whether this request made it. */
    public record Recorded(long id, String json, boolean created) {}

    /** The solution's scenario must have a shop. */
    public Desk(Solution solution, Book book, Today today) {
        this.solution = solution;
        this.book = book;
        this.today = today;
        shop = solution.scenario().shop().orElseThrow();
        ledger = new Ledger(solution.scenario());
        book.lastCorrection().ifPresent(this::apply);
        book.forEach(this::apply);
        ledger.on(today.get());
    }

    private void apply(Book.Correction correction) {
        lastTurn = Math.max(lastTurn, correction.turn());
        ledger.correct(Count.ofAll(correction.on(), correction.turn(), correction.hours()));
    }

    private void apply(Entry entry) {
        lastTurn = Math.max(lastTurn, entry.turn());
        ledger.put(entry.id(), entry.turn(), entry.order());
    }

    public Scenario scenario() {
        return solution.scenario();
    }

    public Json inquire(Request request, boolean withCurve) {
        PromiseView view = answer(request);
        return withCurve ? view.json().with("curve", view.curve()) : view.json();
    }

    private PromiseView answer(Request request) {
        Appraisal appraisal = new Appraisal(solution, ledger.on(today.get()), request.inquiry());
        return request.promiseDate()
                .map(date -> {
                    if (!shop.isOpen(date)) {
                        throw new InvalidInputException(
                                "promiseDate is " + date + ", on which the shop is closed; the next working day is "
                                        + shop.plusWorkingDays(date, 0));
                    }
                    return new PromiseView(appraisal, Optional.of(appraisal.offerBy(date)));
                })
                .orElseGet(() -> new PromiseView(appraisal));
    }

    /**
     * Records a quote. A reference that was sent before gives the quote made then.
     *
     * @param seenChance the chance of being on time that the sender was shown, or 0; a notable fall since is refused
     */
    public synchronized Recorded record(Request request, String reference, double seenChance) {
        String fingerprint = request.fingerprint(scenario());
        Entry earlier = book.byReference(reference).orElse(null);
        if (earlier != null && !earlier.request().equals(fingerprint)) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "the reference " + Words.quoted(reference) + " belongs to quote " + earlier.id()
                            + ", which asked for something else; use another reference");
        }
        if (earlier != null) {
            return new Recorded(earlier.id(), whole(earlier, new Json()), false);
        }
        PromiseView view = answer(request);
        view.offer()
                .filter(offer -> offer.terms().onTimeProbability() < seenChance - NOTABLE_FALL)
                .ifPresent(offer -> {
                    throw new Refusal(
                            Refusal.CONFLICT,
                            "The book has changed: " + offer.date() + " now has a "
                                    + Numbers.percent(offer.terms().onTimeProbability())
                                    + " chance of being on time, against the " + Numbers.percent(seenChance)
                                    + " that you saw. Nothing was recorded; choose the date again.");
                });
        Status status = view.offer().isPresent() ? Status.OPEN : Status.DECLINED;
        Order order = Order.builder()
                .id(reference)
                .customer(view.appraisal().customer().name())
                .route(request.inquiry().route())
                .outcome(status.outcome())
                .requested(view.appraisal().standing().on())
                .promised(view.offer().map(DatedOffer::date).orElse(null))
                .leadDays(
                        view.offer().map(offer -> (double) offer.workingDays()).orElse(Double.NaN))
                .price(request.inquiry().price().orElse(Double.NaN))
                .build();
        Entry entry = book.add(List.of(
                        new Entry(0, status, order, 0, fingerprint, view.json().toString())))
                .get(0);
        apply(entry);
        return new Recorded(entry.id(), whole(entry, new Json()), true);
    }

    public String quote(long id) {
        return whole(find(id), new Json());
    }

    /** Moves a quote on; {@code on} is the day of a delivery. */
    public synchronized String change(long id, Status to, Optional<LocalDate> on) {
        Entry before = find(id);
        if (!before.status().next().contains(to)) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "quote " + id + " is " + Words.key(before.status()) + ", so it cannot become " + Words.key(to)
                            + "; it can be: "
                            + before.status().next().stream().map(Words::key).collect(Collectors.joining(", ")));
        }
        LocalDate day = today.get();
        LocalDate delivered = to != Status.DELIVERED
                ? null
                : on.orElse(before.order().delivered().orElse(day));
        LocalDate requested = before.order().requested().orElseThrow();
        if (on.isPresent() && delivered == null
                || delivered != null && (delivered.isBefore(requested) || delivered.isAfter(day.plusYears(1)))) {
            throw new InvalidInputException(
                    "deliveredOn is " + on.orElse(day) + "; it goes with the status delivered, and must be from "
                            + requested + ", the day of the request, to a year from today");
        }
        boolean joins = to == Status.WON && before.wonOn().isEmpty();
        Entry after = to == Status.OPEN || to == Status.DECLINED
                ? before.moved(to, null, 0, null)
                : to.outcome() != before.status().outcome() || joins
                        ? before.moved(to, day, joins ? lastTurn + 1 : 0, null)
                        : before.moved(to, before.order().decided().orElse(null), before.turn(), delivered);
        List<String> warnings = joins ? staleness(before, day) : List.of();
        book.update(after);
        apply(after);
        return whole(after, Json.of("warnings", warnings));
    }

    /** Open quotes reserve nothing, so orders won since, or days gone by, may have eaten this one's time. */
    private List<String> staleness(Entry entry, LocalDate day) {
        LocalDate promised = entry.order().promised().orElse(null);
        Optional<Appraisal> appraisal = Appraisal.ofOrder(solution, ledger.withoutQuotes(day), entry.order());
        if (promised == null || appraisal.isEmpty()) {
            return List.of();
        }
        double now = appraisal.get().chanceOnceWon(promised);
        double then = entry.answer().isEmpty()
                ? 1
                : Documents.json(entry.answer(), "the book").number("onTimeProbability", 1);
        if (now > then - NOTABLE_FALL && !promised.isBefore(day)) {
            return List.of();
        }
        return List.of("The promised date " + promised + (now < 0.5 ? " no longer holds" : " is less safe")
                + ": the work will be done on " + appraisal.get().doneOnceWon()
                + ", and the chance of being on time is " + Numbers.percent(now)
                + (entry.answer().isEmpty() ? "." : ", against " + Numbers.percent(then) + " when quoted."));
    }

    public synchronized Json correctBacklog(double hours) {
        Book.Correction correction = new Book.Correction(today.get(), hours, lastTurn + 1);
        book.correct(correction);
        apply(correction);
        return state();
    }

    public synchronized Json moveTo(LocalDate day) {
        today.moveTo(day);
        return state();
    }

    public Json state() {
        Book.Tally open = book.tally(Status.OPEN);
        return new StandingView(ledger.on(today.get()))
                .json()
                .with("openQuotes", open.quotes())
                .with("openQuoteHours", open.hours())
                .with("name", scenario().name())
                .with(
                        "customers",
                        scenario().customers().stream().map(CustomerClass::name).toList())
                .with("smoothing", scenario().reputation().smoothing())
                .with("serviceLevel", scenario().serviceLevel());
    }

    public Json page(Optional<Status> status, long before, int limit) {
        List<Entry> entries = book.page(status, before, limit + 1);
        List<Json> quotes = entries.stream()
                .limit(limit)
                .map(entry -> summary(entry).with("promiseDate", entry.order().promised()))
                .toList();
        return Json.of("quotes", quotes)
                .with("next", entries.size() > limit ? entries.get(limit - 1).id() : null);
    }

    /** Adds a history's quotes, all or none, and leaves out those that the book has. */
    public synchronized Json add(LogReading reading, Consumer<String> warnings) {
        reading.usable();
        OrderLog log = reading.history(shop, warnings);
        List<Entry> stored = book.add(Import.newEntries(log, book, scenario(), today.get(), () -> ++lastTurn));
        stored.forEach(this::apply);
        ledger.on(today.get());
        return Json.of("imported", stored.size())
                .with("known", log.orders().size() - stored.size())
                .withAll(reading.json());
    }

    public void export(Writer out) {
        Export.write(book, out);
    }

    public void backUp(Path emptyFile) {
        book.copyTo(emptyFile);
    }

    private Entry find(long id) {
        return book.byId(id).orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "there is no quote " + id));
    }

    private Json summary(Entry entry) {
        Order quote = entry.order();
        return Json.of("id", entry.id())
                .with("reference", quote.id().isEmpty() ? null : quote.id())
                .with("status", entry.status())
                .with("customer", quote.customer())
                .with("sizeHours", quote.route().isEmpty() ? null : quote.hours())
                .with(
                        "operations",
                        quote.route().stream()
                                .filter(step -> !step.workCentre().isEmpty())
                                .map(step ->
                                        Json.of("workCentre", step.workCentre()).with("sizeHours", step.hours()))
                                .toList())
                .with("price", quote.price())
                .with("requestedOn", quote.requested())
                .with("wonOn", entry.wonOn())
                .with("deliveredOn", quote.delivered())
                .with("daysLate", ledger.daysLate(entry.id(), today.get()));
    }

    /** Joins the book's fields to the answer as it was given, which a later scenario must not rewrite. */
    private String whole(Entry entry, Json more) {
        String fields = summary(entry).withAll(more).toString();
        String answer = entry.answer().isEmpty()
                ? Json.of("promiseDate", entry.order().promised()).toString()
                : entry.answer();
        return Json.joined(fields, answer);
    }
}
