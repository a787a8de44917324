package org.lltq.server.desk;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.api.WorkingHours;
import org.lltq.engine.Engine;
import org.lltq.io.log.LogReading;
import org.lltq.io.result.PromiseView;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Documents;
import org.lltq.server.book.Book;
import org.lltq.server.book.Entry;
import org.lltq.server.book.Status;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Count;
import org.lltq.shop.floor.Trail;
import org.lltq.shop.forecast.LearnedShop;
import org.lltq.shop.orders.DatedOffer;
import org.lltq.shop.orders.Order;
import org.lltq.shop.promise.Schedule;

/** Quotes from the book, and keeps it. Writes take turns; an inquiry never waits for the disk. */
public final class Desk implements AutoCloseable {
    public static final String VALID_DAYS = "validDays";
    public static final int USUAL_VALID_DAYS = 30;
    /** The shop as it was when the book was last used, by which a change of its machines or calendar is noticed. */
    private static final String LAST_SHOP = "shop";

    private static final int LARGEST_REPEATABLE = 20_000;
    private static final int MINUTES_BETWEEN_LESSONS = 10;

    private final Book book;
    private final Today clock;
    private final MarketLearning market;
    private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "lltq-learning");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Quoter quoter;

    /** A quote, and whether this request made it. */
    public record Recorded(Entry entry, boolean created) {}

    /** An entry after a change, with what the change does to other promises where that was asked or is its point. */
    public record Changed(Entry entry, Quoter quoter, List<String> warnings, Optional<List<Schedule.Effect>> effects) {}

    /** It answers nothing until it has adopted a shop. */
    public Desk(Book book, Today clock, Engine engine, Consumer<String> log) {
        market = new MarketLearning(this, engine, log);
        this.book = book;
        this.clock = clock;
    }

    public Book book() {
        return book;
    }

    public MarketLearning market() {
        return market;
    }

    public Today clock() {
        return clock;
    }

    public Optional<Quoter> quoterIfSetUp() {
        return Optional.ofNullable(quoter);
    }

    public Quoter quoter() {
        return quoterIfSetUp()
                .orElseThrow(() -> new Refusal(
                        Refusal.CONFLICT,
                        "the shop is not set up yet; open the desk's page, or send its settings to PUT /api/settings"));
    }

    public LocalDate today() {
        return clock.in(quoterIfSetUp().map(known -> known.shop().timeZone()).orElse(ZoneId.systemDefault()));
    }

    /** Moves a rehearsal on to another day. */
    public void moveTo(LocalDate day) {
        quoter();
        clock.moveTo(day);
        learnSoon();
    }

    /** Learns all that today's answers should go by. Other threads are answered meanwhile. */
    public void catchUp() {
        if (quoter != null) {
            market.catchUp(today());
            quoter().ledger().catchUp(today());
        }
    }

    /** Learns in the background. Only a rehearsal with a small book waits for it, so that it can be repeated exactly. */
    public void learnSoon() {
        if (clock.isRehearsed() && book.size() < LARGEST_REPEATABLE) {
            catchUp();
        } else {
            background.execute(this::catchUp);
        }
    }

    /** From now on it notices by itself when a day has begun. */
    public void keepLearning() {
        background.scheduleWithFixedDelay(
                this::catchUp, MINUTES_BETWEEN_LESSONS, MINUTES_BETWEEN_LESSONS, TimeUnit.MINUTES);
    }

    /** Quotes by a solution that differs from the last in its customers alone. */
    synchronized void changeMarket(Solution learned) {
        quoter().ledger().changeMarket(learned.scenario());
        quoter = new Quoter(learned, quoter().ledger());
    }

    /** Stops learning. */
    @Override
    public void close() {
        background.shutdownNow();
    }

    /** Returns for how many calendar days a quote stands, unless it says otherwise. */
    public int validDays() {
        return book.setting(VALID_DAYS).map(Integer::parseInt).orElse(USUAL_VALID_DAYS);
    }

    /** Returns the book's circumstances if the shop became this one today; with {@code alsoPast}, as if it had been since its last change. */
    public CapacityHistory capacityHistoryUnder(Shop shop, boolean alsoPast) {
        return book.setting(LAST_SHOP)
                .filter(last -> !alsoPast
                        && !(book.entries().isEmpty()
                                && book.capacityHistory().counts().isEmpty()))
                .map(last -> book.capacityHistory()
                        .after(
                                ScenarioParser.storedShop(Documents.json(last, "the book")),
                                shop,
                                clock.in(shop.timeZone())))
                .orElse(book.capacityHistory());
    }

    /** Quotes by this solution from now on. The settings and any history are stored with it, or nothing is. */
    public synchronized void adopt(
            Solution solution, boolean alsoPast, Map<String, String> settings, Optional<Import> history) {
        store(solution.scenario().shop().orElseThrow(), alsoPast, settings, history);
        reload(market.resume(solution), Optional.empty());
    }

    private void store(Shop shop, boolean alsoPast, Map<String, String> settings, Optional<Import> history) {
        CapacityHistory capacityHistory = capacityHistoryUnder(shop, alsoPast)
                .plus(history.map(Import::capacityHistory).orElse(CapacityHistory.NONE));
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(LAST_SHOP, ScenarioJson.of(shop).toString());
        changed.entrySet().removeIf(setting -> book.setting(setting.getKey()).equals(Optional.of(setting.getValue())));
        if (!changed.isEmpty() || history.isPresent()) {
            book.write(writes -> {
                changed.forEach(writes::set);
                writes.set(capacityHistory);
                history.ifPresent(plan -> plan.writeTo(writes));
            });
        }
    }

    /** With an earlier lesson, a large book goes by that until it has learned the next. */
    private void reload(Solution solution, Optional<LearnedShop> earlier) {
        Quoter loaded = Quoter.of(solution, book.capacityHistory(), book.entries());
        loaded.ledger().learnInBackground(background, earlier);
        loaded.ledger().on(clock.in(loaded.shop().timeZone()));
        quoter = loaded;
    }

    /**
     * Records a quote. A reference that was sent before gives the quote made then.
     *
     * @param seenChance the chance of being on time that the sender was shown, or 0; a notable fall since is refused
     */
    public synchronized Recorded record(Request request, String reference, double seenChance) {
        String fingerprint = request.fingerprint(quoter().scenario());
        Entry earlier = book.byReference(reference).orElse(null);
        if (earlier != null
                && book.answer(earlier.id())
                        .filter(answer -> answer.request().equals(fingerprint))
                        .isEmpty()) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "the reference " + Words.quoted(reference) + " belongs to quote " + earlier.id()
                            + ", which asked for something else; use another reference");
        }
        if (earlier != null) {
            return new Recorded(earlier, false);
        }
        LocalDate today = today();
        PromiseView view = quoter().answer(request, today);
        view.offer().ifPresent(offer -> Quoter.requireAsSeen(offer, seenChance));
        Status status = view.offer().isPresent() ? Status.OPEN : Status.DECLINED;
        Order order = Order.builder()
                .id(reference)
                .customer(view.appraisal().customer().name())
                .route(request.inquiry().route())
                .item(request.inquiry().item())
                .outcome(status.outcome())
                .requested(today)
                .promised(view.offer().map(DatedOffer::date).orElse(null))
                .leadDays(
                        view.offer().map(offer -> (double) offer.workingDays()).orElse(Double.NaN))
                .price(request.inquiry().price().orElse(Double.NaN))
                .build();
        long turn = book.nextTurn();
        Editor editor = new Editor(
                new Entry(
                        0,
                        turn,
                        status,
                        order,
                        Trail.ofRow(turn),
                        request.details()
                                .withChance(view.offer()
                                        .map(offer -> offer.terms().onTimeProbability())
                                        .orElse(Double.NaN))),
                quoter().ledger().layout(),
                today,
                turn);
        editor.validUntil(request.details().validUntil().orElse(today.plusDays(validDays())));
        return new Recorded(
                store(writes -> writes.add(
                                editor.entry(),
                                new Book.Answer(fingerprint, view.json().toString())))
                        .get(0),
                true);
    }

    /** Makes all of these writes or none, and quotes by them from then on. */
    public synchronized List<Entry> store(Consumer<Book.Writes> work) {
        List<Entry> stored = book.write(work);
        stored.forEach(quoter()::put);
        return stored;
    }

    public Entry find(long id) {
        return book.byId(id).orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "there is no quote " + id));
    }

    private Entry findAsSeen(long id, OptionalLong seenVersion) {
        Entry entry = find(id);
        long seen = seenVersion.orElse(entry.version());
        if (seen != entry.version()) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    entry.name() + " was changed after you saw it, so your change was not made. "
                            + book.history(entry).stream()
                                    .filter(change -> change.turn() > seen)
                                    .map(Book.Change::words)
                                    .collect(Collectors.joining(" ")));
        }
        return entry;
    }

    /** Changes a quote; a preview stores nothing. With {@code seenVersion}, one that has changed since is refused. */
    public synchronized Changed change(long id, OptionalLong seenVersion, boolean preview, Consumer<Editor> edits) {
        Entry before = findAsSeen(id, seenVersion);
        LocalDate today = today();
        Quoter present = quoter();
        Editor editor = new Editor(before, present.ledger().layout(), today, book.nextTurn());
        edits.accept(editor);
        editor.noteEdits(before);
        Entry after = editor.result(before);
        List<String> warnings =
                after.marked() == Status.WON && before.wonOn().isEmpty() ? present.staleness(after, today) : List.of();
        Optional<Schedule> schedule = preview || after.isRushed() && !before.isRushed()
                ? Optional.of(present.schedule(today))
                : Optional.empty();
        Quoter changed = preview ? present.supposing(present.solution(), book.capacityHistory(), today) : present;
        if (preview) {
            changed.put(after);
        } else if (!after.equals(before)) {
            store(writes -> writes.change(before, after, today, Differences.between(before, after)));
        }
        return new Changed(
                after, changed, warnings, schedule.map(earlier -> earlier.effectsOf(changed.schedule(today))));
    }

    /** Takes back the last change that still stands. */
    public synchronized Entry undo(long id, OptionalLong seenVersion) {
        Entry entry = findAsSeen(id, seenVersion);
        Book.Change last = book.history(entry).stream()
                .filter(change -> change.earlier().isPresent() && !change.undone())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new Refusal(
                        Refusal.CONFLICT, entry.name() + " has no change to take back; to withdraw it, cancel it"));
        return store(writes -> writes.undo(last, today())).get(0);
    }

    /** Takes a count of the hours on the floor, by centre as in a {@link Count}. */
    public synchronized void correctBacklog(Map<String, Double> hours) {
        set(book.capacityHistory().with(new Count(today(), book.nextTurn(), hours)));
    }

    /** Changes the overtime and breakdowns, and returns what that does to the promises. */
    public synchronized List<Schedule.Effect> changeHours(
            UnaryOperator<List<WorkingHours.Change>> change, boolean preview) {
        Quoter present = quoter();
        LocalDate today = today();
        CapacityHistory changed = book.capacityHistory()
                .withHours(change.apply(book.capacityHistory().hours()));
        List<Schedule.Effect> effects = present.schedule(today)
                .effectsOf(present.supposing(present.solution(), changed, today).schedule(today));
        if (!preview) {
            set(changed);
        }
        return effects;
    }

    private void set(CapacityHistory capacityHistory) {
        Solution solution = quoter().solution();
        book.write(writes -> writes.set(capacityHistory));
        reload(solution, Optional.of(quoter().ledger().on(today()).learned()));
    }

    /** Adds a file's new quotes and updates the known ones, all or none. */
    public synchronized Import add(LogReading reading, boolean preview, Consumer<String> warnings) {
        Import plan = new Import(reading, book, quoter().scenario(), today(), warnings);
        if (!preview) {
            store(quoter().scenario().shop().orElseThrow(), false, Map.of(), Optional.of(plan));
            reload(quoter().solution(), Optional.empty());
        }
        return plan;
    }
}
