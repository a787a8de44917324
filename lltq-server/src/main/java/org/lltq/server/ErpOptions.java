package org.lltq.server;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Solution;
import org.lltq.api.spi.Connector;
import org.lltq.engine.Engine;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.file.AtomicFile;
import org.lltq.io.text.Json;
import org.lltq.server.book.Book;
import org.lltq.server.book.BookException;
import org.lltq.server.desk.BookExport;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskClock;
import org.lltq.server.erp.RedactingSession;
import org.lltq.server.erp.SyncPass;
import org.lltq.server.erp.SyncReport;
import org.lltq.server.setup.ShopSettings;

/**
 * What a desk knows of ERP systems as it starts.
 *
 * @param connectors the kinds that it can connect to
 * @param file a connection file, if one was named
 * @param secret that file's password or key
 */
public record ErpOptions(List<Connector> connectors, Optional<Path> file, String secret) {
    public static final ErpOptions NONE = new ErpOptions(List.of(), Optional.empty(), "");

    /** What one pass did, for a program and for a person. */
    public record Result(Json json, String text) {}

    /** Reads the file, so that a mistake in it shows before anything is solved or opened. */
    Optional<RedactingSession> remote(Consumer<String> log) {
        return file.map(path -> {
            ConnectionFile read = ConnectionFile.read(path, log);
            read.warning().ifPresent(log);
            return about(() -> new RedactingSession(read, connectors, secret));
        });
    }

    /** Names the file in a mistake that belongs to one of its keys. */
    <T> T about(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.key().isPresent() && file.isPresent()
                    ? new InvalidInputException(file.get() + ": " + e.getMessage())
                    : e;
        }
    }

    /** Makes one pass, and writes the book to {@code export} as a log. A dry run works on a copy of the book. */
    public Result sync(
            Solution solution,
            Engine engine,
            Path bookFile,
            boolean dryRun,
            Optional<LocalDate> today,
            Optional<Path> export,
            Consumer<String> log) {
        RedactingSession remote = remote(log).orElseThrow();
        if (dryRun && !remote.file().writePromises()) {
            log.accept("writePromises is not set in " + file.orElseThrow()
                    + ", so a real pass would write none of these dates");
        }
        try (Book book = dryRun ? Book.copyOf(bookFile) : new Book(Optional.of(bookFile));
                Desk desk = new Desk(book, new DeskClock(today), engine, log)) {
            ShopSettings.adoptFile(desk, solution);
            desk.catchUp();
            SyncReport report = about(new SyncPass(desk, remote, dryRun)::run);
            report.complaints().forEach(log);
            export.ifPresent(path -> AtomicFile.writeText(path, out -> BookExport.write(desk, out)));
            return new Result(report.json().with("dryRun", dryRun), report.text(dryRun));
        } catch (BookException e) {
            throw new InvalidInputException(bookFile + ": " + e.getMessage());
        }
    }

    @Override
    public String toString() {
        return "Erp[" + file + "]";
    }
}
