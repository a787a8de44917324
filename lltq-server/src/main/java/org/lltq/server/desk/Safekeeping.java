package org.lltq.server.desk;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookLocation;
import org.lltq.server.book.DailyBackups;

/** Looks after the book's file while the desk runs: it has the daily backups made, and says what an owner should know. */
public final class Safekeeping implements AutoCloseable {
    private static final int MINUTES_BETWEEN_LOOKS = 1;
    private static final int CLOSING_SECONDS = 20;

    private final Optional<DailyBackups> backups;
    private final Optional<Message> badLocation;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new DaemonThreads("lltq-backup"));
    private final Desk desk;
    private final Consumer<String> log;

    /** A book in memory has no file, and nothing to look after. */
    public Safekeeping(
            Desk desk, Optional<Path> file, Optional<Path> backupFolder, int backupsKept, Consumer<String> log) {
        this.desk = desk;
        this.log = log;
        backups = file.map(path -> new DailyBackups(desk.book(), path, backupFolder, backupsKept));
        badLocation = file.flatMap(BookLocation::warning);
    }

    public void start() {
        badLocation.map(Wording.TERMINAL::of).ifPresent(log);
        thread.scheduleWithFixedDelay(this::backUp, 0, MINUTES_BETWEEN_LOOKS, TimeUnit.MINUTES);
    }

    /** Goes by the real day, since a rehearsal must not push real backups out. Nor must the empty book of a new desk. */
    private void backUp() {
        backups.filter(any -> desk.quoterIfSetUp().isPresent())
                .flatMap(daily -> daily.catchUp(LocalDate.ofInstant(desk.clock().now(), desk.timeZone())))
                .map(Wording.TERMINAL::of)
                .ifPresent(log);
    }

    public Json json() {
        return Json.of("backups", backups.map(DailyBackups::json))
                .with(
                        "warnings",
                        Stream.concat(badLocation.stream(), backups.flatMap(DailyBackups::problem).stream())
                                .map(Wording.PAGE::of)
                                .toList());
    }

    /** Lets a backup that has begun come to its end. */
    @Override
    public void close() {
        thread.shutdown();
        DaemonThreads.await(thread, CLOSING_SECONDS);
    }
}
