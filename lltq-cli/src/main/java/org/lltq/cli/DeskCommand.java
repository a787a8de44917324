package org.lltq.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.lltq.message.Message;
import org.lltq.server.DeskServer;
import org.lltq.server.ErpOptions;
import org.lltq.server.OfficeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "desk",
        description = "Open the quote desk in the browser. A new book starts with the shop's set-up.",
        footer = {"%nExamples:", "  lltq desk", "  lltq desk shop.db"})
final class DeskCommand extends Subcommand {
    static final Path USUAL_BOOK = Path.of(System.getProperty("user.home"), "lltq", "shop.db");

    @Parameters(
            arity = "0..1",
            paramLabel = "BOOK",
            description = "The file that keeps the orders and settings (default: lltq/shop.db in your home folder).")
    Path book = USUAL_BOOK;

    @Mixin
    ListenOptions listening;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Override
    public void run() {
        DeskServer server = DeskServer.open(
                context.engineWithPlugins(),
                new DeskServer.Settings(
                        Optional.of(book),
                        listening.host,
                        listening.port.orElseGet(DeskCommand::freePort),
                        listening.token(),
                        listening.today(),
                        Optional.empty(),
                        new ErpOptions(
                                List.copyOf(context.connectors().keySet()),
                                listening.connection,
                                ListenOptions.erpSecret(),
                                listening.reports),
                        new OfficeOptions(listening.userHeader, listening.backups, listening.backupsKept)),
                context::relay);
        String url = server.url();
        ListenOptions.serve(url, ", with the book " + book, server::close, () -> browse(url), context);
    }

    /** The usual port keeps bookmarks working, but nobody should need a flag because it is taken. */
    private static int freePort() {
        try (ServerSocket probe = new ServerSocket(ListenOptions.USUAL_PORT, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException taken) {
            return 0;
        }
    }

    private void browse(String url) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String chosen = Objects.requireNonNullElse(System.getenv("BROWSER"), "");
        List<String> command = !chosen.isBlank()
                ? List.of(chosen, url)
                : system.startsWith("windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                        : List.of(system.startsWith("mac") ? "open" : "xdg-open", url);
        try {
            if (!noBrowser) {
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
        } catch (IOException e) {
            context.warn(Message.of("noBrowser", url));
        }
    }
}
