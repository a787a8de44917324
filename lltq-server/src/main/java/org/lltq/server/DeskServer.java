package org.lltq.server;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Snapshot;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.file.Resources;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.ScenarioParser;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookException;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskClock;
import org.lltq.server.desk.ImportBatch;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.desk.Safekeeping;
import org.lltq.server.desk.SolvedShop;
import org.lltq.server.erp.ErpPoller;
import org.lltq.server.erp.OrderSource;
import org.lltq.server.erp.ReportDirectory;
import org.lltq.server.setup.ShopSettings;
import org.lltq.server.web.Routes;
import org.lltq.server.web.WebServer;

/** A running quote desk. */
public final class DeskServer implements AutoCloseable {
    private static final double ASSUMED_HOURS = 8;
    private static final int LAST_PORT = 65_535;
    /** When the desk stops, a request that is under way has this long to store what it brings. */
    private static final int SECONDS_TO_STORE = 5;
    /** It then has this long to answer. All of a stop must fit into the 90 seconds that systemd allows. */
    private static final int SECONDS_TO_ANSWER = 55;

    private static final Setting PORT = Setting.of("--port");
    private static final Setting HOST = Setting.of("--host");

    private final Desk desk;
    private final ErpPoller poller;
    private final Safekeeping safekeeping;
    private final WebServer web;
    private final List<String> startUpNotes;
    private final String url;

    /**
     * Where and how to serve.
     *
     * @param book nothing for one in memory
     * @param today a fixed day, instead of the clock's
     * @param history reads a log to import first, given the shop's calendar
     */
    public record Settings(
            Optional<Path> book,
            String host,
            int port,
            Optional<String> token,
            Optional<LocalDate> today,
            Optional<Function<Shop, LogReading>> history,
            ErpOptions erp,
            OfficeOptions office) {}

    private DeskServer(
            Desk desk,
            ErpPoller poller,
            Safekeeping safekeeping,
            WebServer web,
            List<String> startUpNotes,
            String url) {
        this.desk = desk;
        this.poller = poller;
        this.safekeeping = safekeeping;
        this.web = web;
        this.startUpNotes = startUpNotes;
        this.url = url;
    }

    /** Returns the invented shop that runs when none is named. */
    public static Scenario demonstration() {
        return ScenarioParser.parse(
                Documents.parse(
                        Resources.text(DeskServer.class.getResourceAsStream("demonstration.yaml")),
                        "the demonstration"),
                Path.of("demonstration"));
    }

    /** Serves a solved scenario. */
    public static DeskServer start(Solution solved, Engine engine, Settings settings, Consumer<String> log) {
        SolvedShop.requireSupported(solved.scenario());
        boolean hasShop = solved.scenario().shop().isPresent();
        return start(
                desk -> ShopSettings.fromFile(desk, engine, hasShop ? solved : withAssumedShop(solved, engine, log)),
                !hasShop,
                engine,
                settings,
                new DeskClock(settings.today()),
                log);
    }

    /** Serves the shop whose settings are in the book, or else its set-up. */
    public static DeskServer open(Engine engine, Settings settings, Consumer<String> log) {
        return open(engine, settings, new DeskClock(settings.today()), log);
    }

    static DeskServer open(Engine engine, Settings settings, DeskClock clock, Consumer<String> log) {
        return start(desk -> ShopSettings.fromBook(desk, engine), false, engine, settings, clock, log);
    }

    private static DeskServer start(
            Function<Desk, ShopSettings> setUp,
            boolean bareUnits,
            Engine engine,
            Settings settings,
            DeskClock clock,
            Consumer<String> log) {
        InetAddress address = address(settings);
        Optional<OrderSource> remote = settings.erp().remote(log);
        Optional<ReportDirectory> reports = settings.erp().reports().map(ReportDirectory::of);
        Book book = null;
        try {
            book = new Book(settings.book());
            Desk desk = new Desk(book, clock, engine, log);
            ShopSettings shop = setUp.apply(desk);
            List<String> notes = settings.history()
                    .map(reader -> takeIn(reader.apply(desk.quoter().shop()), desk, log))
                    .orElse(List.of());
            desk.catchUp();
            ErpPoller poller = settings.erp()
                    .about(() -> new ErpPoller(desk, settings.erp().connectors(), remote, reports, log));
            OfficeOptions office = settings.office();
            Safekeeping safekeeping =
                    new Safekeeping(desk, settings.book(), office.backupFolder(), office.backupsKept(), log);
            WebServer web = new WebServer(
                    new Routes(desk, shop, engine, poller, safekeeping, office.userHeader(), bareUnits),
                    settings.token(),
                    log);
            int port = web.listen(address, settings.port())
                    .orElseThrow(() -> Refusal.of(
                            Message.of("deskCannotListen", address.getHostAddress(), settings.port(), PORT, HOST)));
            safekeeping.start();
            poller.start();
            desk.keepLearning();
            return new DeskServer(desk, poller, safekeeping, web, notes, "http://" + hostInUrl(address) + ":" + port);
        } catch (RuntimeException e) {
            Optional.ofNullable(book).ifPresent(Book::close);
            throw e instanceof BookException failure ? failure.asMistakeIn(settings.book()) : e;
        }
    }

    private static InetAddress address(Settings settings) {
        if (settings.port() < 0 || settings.port() > LAST_PORT) {
            throw Refusal.of(Message.of("deskPortRange", PORT, settings.port(), LAST_PORT));
        }
        if (settings.token().filter(token -> !token.matches("[!-~]+")).isPresent()) {
            throw Refusal.of(Message.of("deskTokenNotAscii"));
        }
        try {
            InetAddress address = InetAddress.getByName(settings.host());
            if (!address.isLoopbackAddress() && settings.token().isEmpty()) {
                throw Refusal.of(Message.of("deskHostNeedsToken", HOST, settings.host(), Setting.of("--token")));
            }
            return address;
        } catch (java.net.UnknownHostException e) {
            throw Refusal.of(Message.of("deskHostUnknown", HOST, settings.host()));
        }
    }

    private static String hostInUrl(InetAddress address) {
        if (address.isAnyLocalAddress()) {
            return "localhost";
        }
        String host = address.getHostAddress();
        return host.contains(":") ? "[" + (address.isLoopbackAddress() ? "::1" : host) + "]" : host;
    }

    /** Imports a log, and returns an account of it. Only what may need a look goes to the warnings. */
    private static List<String> takeIn(LogReading reading, Desk desk, Consumer<String> warnings) {
        List<String> notes = new ArrayList<>(
                reading.account().stream().map(Wording.TERMINAL::of).toList());
        Consumer<Message> told = message -> {
            Consumer<String> channel = message.severity() == Message.Severity.DETAIL ? notes::add : warnings;
            channel.accept(Wording.TERMINAL.of(message));
        };
        desk.imports()
                .add(
                        reading,
                        ImportPlan.Refused.NONE,
                        ImportBatch.ofFile(desk, reading.sheet().source()),
                        told)
                .report(notes::add);
        return notes;
    }

    private static Solution withAssumedShop(Solution solved, Engine engine, Consumer<String> log) {
        log.accept(Wording.TERMINAL.of(Message.of("deskAssumesShop")));
        Snapshot data = solved.snapshot();
        Scenario scenario = data.scenario().toBuilder()
                .shop(Shop.of(ASSUMED_HOURS, ASSUMED_HOURS))
                .build();
        return engine.restore(new Snapshot(
                scenario, data.value(), data.convergence(), data.future(), data.heuristic(), data.choices()));
    }

    public String url() {
        return url;
    }

    /** Returns what the desk did as it started, in lines that need no action. */
    public List<String> startUpNotes() {
        return startUpNotes;
    }

    /** Stops. A request that is under way is either stored and answered, or refused and not stored. */
    @Override
    public void close() {
        stopStoring(SECONDS_TO_STORE);
        web.drain(SECONDS_TO_ANSWER);
        web.stop();
        desk.close();
        desk.book().close();
    }

    void stopStoring(int afterSeconds) {
        web.drain(afterSeconds);
        poller.close();
        safekeeping.close();
        desk.book().refuseWrites();
    }
}
