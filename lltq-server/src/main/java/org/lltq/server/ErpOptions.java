package org.lltq.server;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Solution;
import org.lltq.api.erp.Finding;
import org.lltq.api.spi.Connector;
import org.lltq.engine.Engine;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.file.SpreadsheetCsv;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookException;
import org.lltq.server.book.BookLocation;
import org.lltq.server.desk.BookExport;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskClock;
import org.lltq.server.desk.SolvedShop;
import org.lltq.server.erp.OrderSource;
import org.lltq.server.erp.SyncReport;
import org.lltq.server.setup.ShopSettings;

/**
 * What a desk knows of ERP systems as it starts.
 *
 * @param connectors the kinds that it can connect to
 * @param file a connection file, if one was named
 * @param secret that file's password or key
 * @param reports the directory within which the page may choose a folder of reports
 */
public record ErpOptions(List<Connector> connectors, Optional<Path> file, String secret, Optional<Path> reports) {
    public static final ErpOptions NONE = new ErpOptions(List.of(), Optional.empty(), "");

    public ErpOptions(List<Connector> connectors, Optional<Path> file, String secret) {
        this(connectors, file, secret, Optional.empty());
    }

    /** What one pass did, for a program and for a person. */
    public record Result(Json json, String text) {}

    /** Reads the file, so that a mistake in it shows before anything is solved or opened. */
    Optional<OrderSource> remote(Consumer<String> log) {
        return file.map(path -> {
            ConnectionFile read = ConnectionFile.read(path, warning -> log.accept(warning.toString()));
            read.warning().map(Message::toString).ifPresent(log);
            return about(() -> OrderSource.of(read, connectors, secret));
        });
    }

    /** Names the file in a mistake that belongs to one of its keys. */
    <T> T about(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.key().isPresent() && file.isPresent()
                    ? Refusal.of(Reason.of(e).in(file.get().toString()))
                    : e;
        }
    }

    /** Tells what a pass would see and could write, and changes nothing. */
    public Result check(
            Solution solution,
            Engine engine,
            Optional<Path> bookFile,
            Optional<LocalDate> today,
            Consumer<String> log) {
        SolvedShop.requireSupported(solution.scenario());
        OrderSource remote = remote(log).orElseThrow();
        try (Book book = bookFile.map(Book::copyOf).orElseGet(() -> new Book(Optional.empty()));
                Desk desk = new Desk(book, new DeskClock(today), engine, log)) {
            ShopSettings.adoptFile(desk, solution);
            List<Finding> findings = about(remote.pass(desk, true)::check);
            long missing = findings.stream().filter(Finding::missing).count();
            return new Result(
                    Json.of("findings", findings).with("missing", missing),
                    findings.stream()
                                    .map(found -> String.format(
                                            Locale.ROOT,
                                            "%-8s %s: %s\n",
                                            found.missing() ? "MISSING" : "ok",
                                            found.topic(),
                                            found.text()))
                                    .collect(Collectors.joining())
                            + "Nothing was changed.\n");
        } catch (BookException e) {
            throw e.asMistakeIn(bookFile);
        }
    }

    /**
     * Makes one pass, and writes the book to {@code export} as a log. A dry run works on a copy of the book.
     *
     * @param answers the number of the answer to each of a folder's questions, by its id
     */
    public Result sync(
            Solution solution,
            Engine engine,
            Path bookFile,
            boolean dryRun,
            Optional<LocalDate> today,
            Optional<Path> export,
            Map<String, Integer> answers,
            Consumer<String> log) {
        SolvedShop.requireSupported(solution.scenario());
        OrderSource remote = remote(log).orElseThrow();
        if (dryRun && !remote.file().writePromises()) {
            log.accept(Wording.TERMINAL.of(Message.of("erpWouldNotWrite", file.orElseThrow())));
        }
        try (Book book = dryRun ? Book.copyOf(bookFile) : new Book(Optional.of(bookFile));
                Desk desk = new Desk(book, new DeskClock(today), engine, log)) {
            BookLocation.warning(bookFile).map(Wording.TERMINAL::of).ifPresent(log);
            ShopSettings.adoptFile(desk, solution);
            desk.catchUp();
            SyncReport report = about(() -> remote.pass(desk, dryRun).run(answers));
            report.complaints().forEach(log);
            export.ifPresent(path -> SpreadsheetCsv.write(path, out -> BookExport.write(desk, out)));
            return new Result(report.json(Wording.CONNECTION).with("dryRun", dryRun), report.text(dryRun));
        } catch (BookException e) {
            throw e.asMistakeIn(Optional.of(bookFile));
        }
    }

    @Override
    public String toString() {
        return "Erp[" + file + "]";
    }
}
