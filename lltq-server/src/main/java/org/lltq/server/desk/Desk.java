package org.lltq.server.desk;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;
import org.lltq.server.book.AuditStamp;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.BookWrites;
import org.lltq.server.book.CentreRenames;
import org.lltq.server.catalog.CustomerList;
import org.lltq.server.catalog.PartList;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.forecast.LearnedShop;

/** Keeps the book, and the solved shop that quotes from it. Writes run one at a time; an inquiry never waits for the disk. */
public final class Desk implements AutoCloseable {
    public static final String VALID_DAYS = "validDays";
    public static final String CUT_OFF = "cutOff";
    public static final int USUAL_VALID_DAYS = 30;
    /** The setting that holds the shop as last served. Comparing with it reveals changed machines or calendars. */
    private static final String LAST_SHOP = "shop";

    private static final int LARGEST_REPEATABLE = 20_000;
    private static final int MINUTES_BETWEEN_LESSONS = 10;

    private final Book book;
    private final DeskClock clock;
    private final MarketLearning market;
    private final Imports imports = new Imports(this);
    private final ThreadLocal<String> author = ThreadLocal.withInitial(() -> "");
    private final ScheduledExecutorService background =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("lltq-learning"));
    private volatile @Nullable SolvedShop quoter;

    /**
     * How the shop changed. With {@code alsoPast} the change corrects a wrong entry, and so applies back to the previous
     * change.
     */
    public record ShopChange(boolean alsoPast, CentreRenames renames) {}

    /** Makes a desk, which answers no inquiry until {@link #adopt} gives it a shop. */
    public Desk(Book book, DeskClock clock, Engine engine, Consumer<String> log) {
        market = new MarketLearning(this, engine, log);
        this.book = book;
        this.clock = clock;
    }

    public Book book() {
        return book;
    }

    public PartList parts() {
        return new PartList(book, quoter().ledger().layout());
    }

    public CustomerList customers() {
        return new CustomerList(book, quoter().scenario());
    }

    public MarketLearning market() {
        return market;
    }

    public Imports imports() {
        return imports;
    }

    public DeskClock clock() {
        return clock;
    }

    public Optional<SolvedShop> quoterIfSetUp() {
        return Optional.ofNullable(quoter);
    }

    public SolvedShop quoter() {
        return quoterIfSetUp().orElseThrow(() -> RefusedException.conflict(Message.of("deskNotSetUp")));
    }

    public LocalDate today() {
        return clock.in(timeZone());
    }

    public ZoneId timeZone() {
        return quoterIfSetUp().map(known -> known.shop().timeZone()).orElse(ZoneId.systemDefault());
    }

    /** Moves a rehearsal on to another day. */
    public void moveTo(LocalDate day, LocalTime time) {
        quoter();
        clock.moveTo(day, time);
        learnSoon();
    }

    /** Brings the learned models up to today. Other threads are answered meanwhile. */
    public void catchUp() {
        if (quoter != null) {
            market.catchUp(today());
            quoter().ledger().catchUp(today(), quoter().solution());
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

    /** Starts learning at intervals, so that a new day is noticed without a request. */
    public void keepLearning() {
        background.scheduleWithFixedDelay(
                this::catchUp, MINUTES_BETWEEN_LESSONS, MINUTES_BETWEEN_LESSONS, TimeUnit.MINUTES);
    }

    /** Switches to a solution in which only the customers and their orders have changed. */
    synchronized void changeMarket(Solution learned) {
        if (!learned.scenario().orderSize().equals(quoter().scenario().orderSize())) {
            reload(learned, Optional.of(quoter().ledger().on(today()).learned()));
            return;
        }
        quoter().ledger().changeMarket(learned.scenario());
        quoter = new SolvedShop(learned, quoter().ledger());
    }

    /** Stops learning. */
    @Override
    public void close() {
        background.shutdownNow();
    }

    boolean isClosed() {
        return background.isShutdown();
    }

    /** Returns for how many calendar days a quote stands, unless it says otherwise. */
    public int validDays() {
        return book.setting(VALID_DAYS).map(Integer::parseInt).orElse(USUAL_VALID_DAYS);
    }

    /** Returns the time of day after which an inquiry counts as the next day's, if that has passed today. */
    Optional<LocalTime> cutOffPassed() {
        return book.setting(CUT_OFF)
                .filter(time -> !time.isEmpty())
                .map(LocalTime::parse)
                .filter(time -> quoter().shop().isOpen(today())
                        && !clock.timeIn(quoter().shop().timeZone()).isBefore(time));
    }

    private Optional<Shop> lastShop() {
        return book.setting(LAST_SHOP).map(last -> ScenarioParser.storedShop(Documents.json(last, "the book")));
    }

    /** Returns the centres that seem to have been renamed, if the shop became this one. */
    public CentreRenames renamesIn(Shop shop) {
        return lastShop().map(last -> CentreRenames.between(last, shop)).orElse(CentreRenames.NONE);
    }

    /** Returns the book's capacity history if the shop became this one today. */
    public CapacityHistory capacityHistoryUnder(Shop shop, ShopChange how) {
        CapacityHistory held = how.renames().of(book.capacityHistory());
        return lastShop()
                .filter(last -> !how.alsoPast()
                        && !(book.entries().isEmpty() && held.counts().isEmpty()))
                .map(last -> held.after(how.renames().of(last), shop, clock.in(shop.timeZone())))
                .orElse(held);
    }

    /**
     * Switches to this solution, and stores the settings in one transaction with any further writes.
     *
     * @param more the counts and hours to add to the book's
     */
    public synchronized void adopt(
            Solution solution,
            ShopChange how,
            Map<String, String> settings,
            CapacityHistory more,
            Optional<Consumer<BookWrites>> work) {
        store(solution.scenario().shop().orElseThrow(), how, settings, more, work);
        reload(market.resume(solution), Optional.empty());
    }

    private void store(
            Shop shop,
            ShopChange how,
            Map<String, String> settings,
            CapacityHistory more,
            Optional<Consumer<BookWrites>> work) {
        CapacityHistory capacityHistory = capacityHistoryUnder(shop, how).plus(more);
        Map<String, String> changed = new HashMap<>(settings);
        changed.put(LAST_SHOP, ScenarioJson.of(shop).toString());
        changed.entrySet().removeIf(setting -> book.setting(setting.getKey()).equals(Optional.of(setting.getValue())));
        if (!changed.isEmpty() || work.isPresent()) {
            write(writes -> {
                changed.forEach(writes::set);
                work.ifPresent(further -> further.accept(writes));
                writes.set(capacityHistory);
                writes.rename(how.renames(), shop);
            });
        }
    }

    /** Rebuilds the ledger. A large book uses the {@code earlier} model until the new one is trained. */
    private void reload(Solution solution, Optional<LearnedShop> earlier) {
        quoter = load(solution, book.entries(), earlier);
    }

    private SolvedShop load(Solution solution, Collection<BookEntry> entries, Optional<LearnedShop> earlier) {
        SolvedShop loaded = SolvedShop.of(solution, book.capacityHistory(), entries);
        loaded.ledger().learnInBackground(background, earlier);
        loaded.ledger().on(clock.in(loaded.shop().timeZone()));
        return loaded;
    }

    /** Rebuilds the ledger without the lock. The old one answers meanwhile, and what is stored meanwhile is carried over. */
    void reloadAside() {
        SolvedShop old = quoter();
        Set<BookEntry> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<BookEntry> entries = List.copyOf(book.entries());
        seen.addAll(entries);
        SolvedShop loaded = load(old.solution(), entries, Optional.empty());
        synchronized (this) {
            if (old.equals(quoter)) {
                book.entries().stream().filter(entry -> !seen.contains(entry)).forEach(loaded::put);
                quoter = loaded;
            } else {
                reload(quoter().solution(), Optional.empty());
            }
        }
    }

    /** Names the person for whom this thread makes its changes from now on. An empty name stands for lltq itself. */
    public void actFor(String name) {
        author.set(name);
    }

    /** Makes the writes in one transaction, with this thread's name and the time on them. The ledger is not told. */
    public List<BookEntry> write(Consumer<BookWrites> work) {
        return book.write(new AuditStamp(today(), Optional.of(clock.now()), author.get()), work);
    }

    /** Makes the writes in one transaction, and puts the changed entries into the ledger. */
    public synchronized List<BookEntry> store(Consumer<BookWrites> work) {
        List<BookEntry> stored = write(work);
        stored.forEach(quoter()::put);
        return stored;
    }

    public BookEntry find(long id) {
        return book.byId(id)
                .orElseThrow(() -> new RefusedException(RefusedException.NOT_FOUND, Message.of("noSuchQuote", id)));
    }

    /** Makes writes that change the counts or the hours, or remove quotes, in one transaction, and works the floor out anew. */
    public synchronized void storeCapacity(Consumer<BookWrites> work) {
        Solution solution = quoter().solution();
        write(work);
        reload(solution, Optional.of(quoter().ledger().on(today()).learned()));
    }
}
