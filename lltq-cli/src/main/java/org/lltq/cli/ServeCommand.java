package org.lltq.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lltq.api.Solution;
import org.lltq.io.log.LogReading;
import org.lltq.io.scenario.Overrides;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.DeskServer;
import org.lltq.server.ErpOptions;
import org.lltq.server.OfficeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Start the quote desk: a web page and REST service that keep the order book.",
        footer = {
            "%nExamples:",
            "  lltq serve",
            "  lltq serve shop.yaml --book shop.db --import quotes.xlsx",
            "  LLTQ_TOKEN=... lltq serve shop.yaml --book shop.db --host 0.0.0.0"
        })
final class ServeCommand extends Subcommand {

    @Parameters(arity = "0..1", paramLabel = "POLICY|SCENARIO", description = "The shop (default: a demonstration).")
    Optional<Path> file = Optional.empty();

    @Mixin
    ScenarioSource source;

    @Option(
            names = "--book",
            paramLabel = "FILE",
            description = "The order book, created if it is new. Only the demonstration runs without one.")
    Optional<Path> book = Optional.empty();

    @Mixin
    ListenOptions listening;

    @Option(
            names = "--import",
            paramLabel = "LOG",
            description = "First add this history to the book; quotes that it has are brought up to date.")
    Optional<Path> history = Optional.empty();

    @Mixin
    LogReadingOptions reading;

    @Override
    public void run() {
        if (listening.connection.isPresent() && file.isEmpty()) {
            throw Refusal.of(Message.of("connectionWithoutScenario"));
        }
        if (file.isPresent() && book.isEmpty()) {
            throw Refusal.of(Message.of("serveWithoutBook"));
        }
        Solution solution = file.isPresent()
                ? source.solution(file.get(), context)
                : context.engineWithPlugins()
                        .solve(Overrides.applyTo(
                                DeskServer.demonstration(), source.settings, Path.of("demonstration")));
        if (listening.connection.isPresent()) {
            SyncCommand.requireShop(solution, file.orElseThrow());
        }
        context.progress().step("Starting the desk");
        DeskServer.Settings settings = new DeskServer.Settings(
                book,
                listening.host,
                listening.port.orElse(ListenOptions.USUAL_PORT),
                listening.token(),
                listening.today(),
                history.map(log -> shop -> {
                    LogReading read = reading.log(log, shop, solution.scenario().log(), context);
                    context.progress().step("Adding the log to the book");
                    return read;
                }),
                new ErpOptions(
                        List.copyOf(context.connectors().keySet()),
                        listening.connection,
                        ListenOptions.erpSecret(),
                        listening.reports),
                new OfficeOptions(listening.userHeader, listening.backups, listening.backupsKept));
        DeskServer server = DeskServer.start(solution, context.engineWithPlugins(), settings, context::relay);

        server.startUpNotes().forEach(context::tell);
        // No method here may name a server type, as a lambda that captures one would: help runs without that module.
        ListenOptions.serve(
                server.url(),
                book.isEmpty() ? ", with a book that is forgotten when it stops" : "",
                server::close,
                () -> {},
                context);
    }
}
