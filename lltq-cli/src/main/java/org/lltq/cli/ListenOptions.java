package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.lltq.io.erp.ConnectionFile;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import picocli.CommandLine.Option;

/** The options that say where a desk listens, on which day, and how it looks after its book. */
final class ListenOptions {
    static final int USUAL_PORT = 8080;
    private static final int USUAL_BACKUPS = 14;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one (default: 8080; desk takes a free one if that is in use).")
    Optional<Integer> port = Optional.empty();

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen (default: 127.0.0.1). Any address but loopback needs a token.")
    String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TEXT",
            description = "The token that every caller must present. LLTQ_TOKEN keeps it off the command line.")
    Optional<String> token = Optional.empty();

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "Pretend that it is this day, to rehearse; PUT /api/today moves it on.")
    Optional<String> today = Optional.empty();

    @Option(
            names = "--connection",
            paramLabel = "FILE",
            description = "Keep in step with the ERP that this file names. Its secret comes from LLTQ_ERP_SECRET.")
    Optional<Path> connection = Optional.empty();

    @Option(
            names = "--reports",
            paramLabel = "DIRECTORY",
            description = "Let the page choose a folder of ERP reports within this directory.")
    Optional<Path> reports = Optional.empty();

    @Option(
            names = "--user-header",
            paramLabel = "NAME",
            description = "Take each person's name from this header, which a proxy that signs people in must set.")
    Optional<String> userHeader = Optional.empty();

    @Option(
            names = "--backups",
            paramLabel = "DIRECTORY",
            description = "Where the daily backups go (default: BOOK.backups, beside the book).")
    Optional<Path> backups = Optional.empty();

    @Option(
            names = "--keep-backups",
            paramLabel = "N",
            description = "How many daily backups to keep, or 0 to make none (default: 14).")
    int backupsKept = USUAL_BACKUPS;

    static String erpSecret() {
        return System.getenv().getOrDefault(ConnectionFile.SECRET_VARIABLE, "");
    }

    Optional<String> token() {
        return token.or(() -> Optional.ofNullable(System.getenv("LLTQ_TOKEN")).filter(text -> !text.isEmpty()));
    }

    Optional<LocalDate> today() {
        return today.map(text -> Units.date("--today", text));
    }

    /** Says where the desk is, does {@code then}, and waits until the process is stopped. */
    static void serve(String url, String remark, Runnable stop, Runnable then, RootCommand context) {
        Runtime.getRuntime().addShutdownHook(new Thread(stop));
        context.print(() -> Json.of("url", url), () -> "The quote desk is at " + url + remark + ". Ctrl-C stops it.\n");
        then.run();
        while (!Thread.interrupted()) {
            LockSupport.park();
        }
    }
}
