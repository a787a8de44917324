package org.lltq.server.erp;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lltq.api.spi.Connector;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.DeskChange;
import org.lltq.server.desk.DaemonThreads;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.Failures;
import org.lltq.server.desk.RefusedException;

/**
 * The desk's connection to an ERP system, and the thread that repeats its pass.
 *
 * <p>A secret is tied to the address that it was given for. One from the environment serves only a connection file, which
 * the page cannot change; one typed on the page is kept in memory alone, and dropped when the address changes.
 */
public final class ErpPoller implements AutoCloseable {
    /** The book's setting for a connection that was made on the page. */
    private static final String CONNECTION = "erpConnection";

    private static final int LONGEST_PAUSE_SECONDS = 300;
    private static final int CLOSING_SECONDS = 3;

    private final Desk desk;
    private final List<Connector> connectors;
    private final boolean fromFile;
    private final Optional<ReportDirectory> reports;
    private final Consumer<String> log;
    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, new DaemonThreads("lltq-erp"));
    private final Set<String> logged = new HashSet<>();

    private volatile @Nullable OrderSource remote;
    private volatile PassStatus status = PassStatus.NONE;
    private volatile List<FolderQuestion> questions = List.of();
    private OrderSource.@Nullable Pass pass;
    private @Nullable Future<?> next;

    /** How the passes have gone; {@code report} is that of the last one to end well. */
    private record PassStatus(
            Optional<Instant> tried,
            Optional<Instant> succeeded,
            Optional<SyncReport> report,
            Optional<Message> error,
            int failures,
            List<Message> notes) {
        static final PassStatus NONE =
                new PassStatus(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 0, List.of());
    }

    public ErpPoller(
            Desk desk,
            List<Connector> connectors,
            Optional<OrderSource> given,
            Optional<ReportDirectory> reports,
            Consumer<String> log) {
        this.reports = reports;
        this.desk = desk;
        this.connectors = connectors;
        this.log = log;
        fromFile = given.isPresent();
        given.ifPresent(source -> use(requireFit(source)));
        if (!fromFile) {
            file().filter(stored -> stored.folder().isPresent()).ifPresent(this::resumeFolder);
        }
    }

    /** A folder needs no secret, so it is followed at once. Each pass checks that it is still within the directory. */
    private void resumeFolder(ConnectionFile stored) {
        if (reports.isPresent()) {
            use(new ReportFolder(stored, reports));
        } else {
            Message error = Message.of("folderNeedsDirectory", Setting.of("--reports"));
            status = new PassStatus(
                    Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(error), 0, List.of());
        }
    }

    private OrderSource requireFit(OrderSource source) {
        source.pass(desk, false).requireFit();
        return source;
    }

    private void use(OrderSource fresh) {
        pass = fresh.pass(desk, false);
        questions = pass.questions();
        remote = fresh;
        status = PassStatus.NONE;
    }

    public void start() {
        thread.execute(this::runNow);
    }

    /** Makes a pass if there is a connection and a shop, and plans the next: later after each failure. */
    public void runNow() {
        run(Map.of());
    }

    /** Makes a pass that begins with a person's answer, counted from 1. */
    public synchronized void answer(String question, int number) {
        questions.stream()
                .filter(open -> open.id().equals(question))
                .findAny()
                .orElseThrow(() -> FolderQuestion.notOpen(question))
                .answer(number);
        run(Map.of(question, number));
    }

    private synchronized void run(Map<String, Integer> answers) {
        OrderSource present = remote;
        int pause = 1;
        if (pass != null && present != null && desk.quoterIfSetUp().isPresent()) {
            PassStatus after = attempt(pass, answers);
            questions = after.error.isEmpty() ? after.report.orElseThrow().questions : pass.questions();
            status = after;
            pause = pause(present.file().pollSeconds(), status.failures);
        }
        if (next != null) {
            next.cancel(false);
        }
        if (present != null && !thread.isShutdown()) {
            next = thread.schedule(this::runNow, pause, TimeUnit.SECONDS);
        }
    }

    static int pause(int usualSeconds, int failures) {
        return (int) Math.max(usualSeconds, Math.min(LONGEST_PAUSE_SECONDS, usualSeconds * Math.pow(2, failures - 1)));
    }

    private PassStatus attempt(OrderSource.Pass round, Map<String, Integer> answers) {
        PassStatus before = status;
        try {
            SyncReport report = round.run(answers);
            report.complaints().stream().filter(logged::add).forEach(log);
            Optional<Instant> now = Optional.of(Instant.now().truncatedTo(ChronoUnit.SECONDS));
            // A pass with nothing to read has no warnings, and must not hide those of the last that had.
            return new PassStatus(
                    now,
                    now,
                    Optional.of(report),
                    Optional.empty(),
                    0,
                    report.read == 0 && report.warnings.isEmpty() ? before.notes : report.warnings);
        } catch (RuntimeException | OutOfMemoryError e) {
            Message error = Failures.reason(e);
            if (!before.error.equals(Optional.of(error)) && !thread.isShutdown()) {
                log.accept(Wording.CONNECTION.of(Message.of("erpPassFailed", error)));
            }
            return new PassStatus(
                    Optional.of(Instant.now().truncatedTo(ChronoUnit.SECONDS)),
                    before.succeeded,
                    before.report,
                    Optional.of(error),
                    before.failures + 1,
                    before.notes);
        }
    }

    /** Takes a connection from the page. */
    public synchronized void connect(Node keys, String secret) {
        ConnectionFile file = reports.map(directory -> ConnectionFile.parse(keys, directory.root()))
                .orElseGet(() -> ConnectionFile.parse(keys));
        requireOwn();
        OrderSource fresh =
                requireFit(file.folder().isPresent() ? new ReportFolder(file, reports) : session(file, secret));
        store(file.json().toString(), Message.of("historyConnected", file.kind()));
        use(fresh);
        start();
    }

    /** With a blank secret the last one is reused, but only for the same address. */
    private RedactingSession session(ConnectionFile file, String secret) {
        return !secret.isBlank()
                ? new RedactingSession(file, connectors, secret)
                : Optional.ofNullable(remote)
                        .flatMap(last -> last instanceof RedactingSession session
                                ? session.keepingSecret(file)
                                : Optional.empty())
                        .orElseThrow(() -> Refusal.of(Message.of("erpSecretNeeded")));
    }

    /** Ends the connection. The book keeps the orders and their links, for a later connection to the same system. */
    public synchronized void disconnect() {
        requireOwn();
        store("", Message.of("historyDisconnected"));
        remote = null;
        pass = null;
        questions = List.of();
        status = PassStatus.NONE;
    }

    private void store(String connection, Message words) {
        desk.write(writes -> {
            writes.set(CONNECTION, connection);
            writes.made(DeskChange.FINAL_SETTINGS, words);
        });
    }

    private void requireOwn() {
        if (fromFile) {
            throw RefusedException.conflict(Message.of("erpConnectionFromFile"));
        }
    }

    /** Returns the system's whole history, for the set-up. */
    public synchronized List<BookEntry> history(ZoneId zone, Consumer<Message> warnings) {
        if (pass == null) {
            throw RefusedException.conflict(Message.of("erpNotConnected"));
        }
        return pass.history(zone, warnings);
    }

    private Optional<ConnectionFile> file() {
        return Optional.ofNullable(remote)
                .map(OrderSource::file)
                .or(() -> desk.book()
                        .setting(CONNECTION)
                        .filter(text -> !text.isEmpty())
                        .map(text -> ConnectionFile.parse(Documents.json(text, "the book"), Path.of(""))));
    }

    /** Returns what the page shows on every view; nothing without a connection. */
    public Optional<Json> brief() {
        PassStatus now = status;
        int problems = Math.max(
                questions.size(),
                now.report.map(report -> report.problems.size()).orElse(0));
        return file().map(file -> Json.of("kind", file.kind())
                .with("needsSecret", remote == null && file.folder().isEmpty())
                .with("triedAt", now.tried)
                .with("succeededAt", now.succeeded)
                .with("error", now.error.map(ErpPhrasing.PAGE::of))
                .with("problemCount", problems)
                .with("questionCount", questions.size()));
    }

    public Json json() {
        PassStatus now = status;
        Optional<ConnectionFile> file = file();
        return Json.of(
                        "kinds",
                        connectors.stream()
                                .map(connector ->
                                        Json.of("name", connector.name()).with("description", connector.description()))
                                .toList())
                .with("editable", !fromFile)
                .with("folders", reports.map(ReportDirectory::folders).orElse(List.of()))
                .with("questions", questions.stream().map(FolderQuestion::json).toList())
                .with("connection", file.map(ConnectionFile::json))
                .with("status", brief())
                .with("lastPass", now.report.map(report -> report.json(ErpPhrasing.PAGE)))
                .with(
                        "warnings",
                        Stream.concat(file.flatMap(ConnectionFile::warning).stream(), now.notes.stream())
                                .map(ErpPhrasing.PAGE::of)
                                .toList());
    }

    @Override
    public void close() {
        thread.shutdownNow();
        DaemonThreads.await(thread, CLOSING_SECONDS);
    }
}
