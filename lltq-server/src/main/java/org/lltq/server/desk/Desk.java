package org.lltq.server.desk;

import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lltq.api.CustomerClass;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.State;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Outcome;
import org.lltq.api.log.QuoteLog;
import org.lltq.api.log.Standing;
import org.lltq.io.log.LogReading;
import org.lltq.io.result.StandingView;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Documents;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;
import org.lltq.server.book.Status;

/** Quotes from the book, and keeps it. Writes take turns; inquiries wait for nothing. */
public final class Desk {
    private final Solution solution;
    private final Book book;
    private final Queue queue;
    private final Supplier<LocalDate> today;
    private final Shop shop;

    /** A quote's JSON, and whether this request made it. */
    public record Recorded(long id, String json, boolean created) {}

    /** The solution's scenario must have a shop. */
    public Desk(Solution solution, Book book, Supplier<LocalDate> today) {
        this.solution = solution;
        this.book = book;
        this.today = today;
        shop = solution.scenario().shop().orElseThrow();
        queue = new Queue(solution.scenario(), book);
        queue.refresh(today.get());
    }

    public Scenario scenario() {
        return solution.scenario();
    }

    public Json inquire(Inquiry inquiry, boolean withCurve) {
        Answer answer = new Answer(solution, queue.on(today.get()).standing(), inquiry);
        return withCurve ? answer.json().with("curve", answer.curve()) : answer.json();
    }

    /** Records a quote. A reference that was sent before gives the quote made then. */
    public synchronized Recorded record(Inquiry inquiry, String reference, double price) {
        String customer = scenario()
                .customers()
                .get(scenario().customerIndex(new State(inquiry.customer(), 1, 0, 0)))
                .name();
        String request = Json.of("hours", Numbers.plain(inquiry.hours()))
                .with("customer", customer)
                .with("promiseDate", inquiry.promiseDate())
                .with("price", price)
                .toString();
        Entry earlier = book.byReference(reference).orElse(null);
        if (earlier != null && !earlier.request().equals(request)) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "the reference " + Words.quoted(reference) + " belongs to quote " + earlier.id()
                            + ", which asked for something else; use another reference");
        }
        Entry entry = earlier != null
                ? earlier
                : book.add(List.of(new Answer(solution, queue.on(today.get()).standing(), inquiry)
                                .entry(inquiry, reference, price, request)))
                        .get(0);
        return new Recorded(entry.id(), whole(entry, new Json()), earlier == null);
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
                : on.orElse(Objects.requireNonNullElse(before.quote().delivered(), day));
        LocalDate requested = Objects.requireNonNull(before.quote().requested());
        if (on.isPresent() && delivered == null
                || delivered != null && (delivered.isBefore(requested) || delivered.isAfter(day.plusYears(1)))) {
            throw new InvalidInputException(
                    "deliveredOn is " + on.orElse(day) + "; it goes with the status delivered, and must be from "
                            + requested + ", the day of the request, to a year from today");
        }
        boolean joins = to == Status.WON && before.wonOn() == null;
        Entry after = to.outcome() != Outcome.WON
                ? before.moved(to, null, 0, null)
                : joins
                        ? before.moved(to, day, queue.nextTurn(), null)
                        : before.moved(to, before.wonOn(), before.turn(), delivered);
        List<String> warnings = joins ? staleness(before, queue.on(day).standing()) : List.of();
        book.update(after);
        if (before.wonOn() != null || after.wonOn() != null) {
            queue.remove(before);
            queue.add(after);
            queue.refresh(day);
        }
        return whole(after, Json.of("warnings", warnings));
    }

    /** Open quotes reserve nothing, so orders won since, or days gone by, may have eaten this one's time. */
    private List<String> staleness(Entry entry, Standing standing) {
        LocalDate promised = entry.quote().promised();
        if (promised == null || !(entry.quote().hours() > 0)) {
            return List.of();
        }
        State state = standing.state(
                scenario(),
                Optional.of(scenario().customers().get(0).name()),
                shop.wholeUnits(entry.quote().hours()));
        int daysLeft = shop.workingDaysBetween(standing.on(), promised);
        double now = promised.isBefore(standing.on())
                ? 0
                : solution.offer(state, (int) (shop.units(daysLeft) + 1e-9)).onTimeProbability();
        double then = entry.answer().isEmpty()
                ? 1
                : Documents.json(entry.answer(), "the book").number("onTimeProbability", 1);
        if (now >= then - 1e-9 && !promised.isBefore(standing.on())) {
            return List.of();
        }
        LocalDate done = shop.plusWorkingDays(standing.on(), shop.wholeDays(state.orderSize() + state.backlog()));
        return List.of("The promised date " + promised + (now < 0.5 ? " no longer holds" : " is less safe")
                + ": the work will be done on " + done + ", and the chance of being on time is " + Numbers.percent(now)
                + (entry.answer().isEmpty() ? "." : ", against " + Numbers.percent(then) + " when quoted."));
    }

    public synchronized Json correctBacklog(double hours) {
        Book.Correction correction = new Book.Correction(today.get(), hours, queue.nextTurn());
        book.correct(correction);
        queue.correct(correction);
        queue.refresh(correction.on());
        return state();
    }

    public Json state() {
        Book.Tally open = book.tally(Status.OPEN);
        return new StandingView(queue.on(today.get()).standing(), shop)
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
                .map(entry -> summary(entry).with("promiseDate", entry.quote().promised()))
                .toList();
        return Json.of("quotes", quotes)
                .with("next", entries.size() > limit ? entries.get(limit - 1).id() : null);
    }

    /** Adds a history's quotes, all or none, and leaves out those that the book has. */
    public synchronized Json add(LogReading reading, Consumer<String> warnings) {
        QuoteLog log = reading.history(warnings);
        LocalDate day = today.get();
        List<Entry> stored = book.add(Transfer.newEntries(log, book, shop, day, queue::nextTurn));
        stored.forEach(queue::add);
        queue.refresh(day);
        return Json.of("imported", stored.size())
                .with("known", log.quotes().size() - stored.size())
                .withAll(reading.json());
    }

    public void export(Writer out) {
        Transfer.export(book, out);
    }

    private Entry find(long id) {
        return book.byId(id).orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "there is no quote " + id));
    }

    private Json summary(Entry entry) {
        LoggedQuote quote = entry.quote();
        return Json.of("id", entry.id())
                .with("reference", quote.id().isEmpty() ? null : quote.id())
                .with("status", entry.status())
                .with("customer", quote.customer())
                .with("sizeHours", quote.hours())
                .with("price", quote.price())
                .with("requestedOn", quote.requested())
                .with("wonOn", entry.wonOn())
                .with("deliveredOn", quote.delivered())
                .with("daysLate", queue.on(today.get()).lateness(entry));
    }

    /** Joins the book's fields to the answer as it was given, which a later scenario must not rewrite. */
    private String whole(Entry entry, Json more) {
        String fields = summary(entry).withAll(more).toString();
        String answer = entry.answer().isEmpty()
                ? Json.of("promiseDate", entry.quote().promised()).toString()
                : entry.answer();
        return fields.substring(0, fields.length() - 1) + "," + answer.substring(1);
    }
}
