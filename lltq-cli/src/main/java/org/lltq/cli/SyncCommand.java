package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Solution;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.ErpOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sync",
        description = "Make one pass with an ERP: take its orders into the book, and write dates to its quotations.",
        footer = {
            "%nExamples:",
            "  LLTQ_ERP_SECRET=... lltq sync shop.yaml --connection erp.yaml --check",
            "  LLTQ_ERP_SECRET=... lltq sync shop.yaml --connection erp.yaml --book shop.db --dry-run",
            "  LLTQ_ERP_SECRET=... lltq sync shop.yaml --connection erp.yaml --book shop.db -o history.csv"
        })
final class SyncCommand extends Subcommand {

    @Parameters(paramLabel = "POLICY|SCENARIO", description = "The shop.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(
            names = "--connection",
            required = true,
            paramLabel = "FILE",
            description = "The connection file. Its secret comes from LLTQ_ERP_SECRET.")
    Path connection;

    @Option(
            names = "--book",
            paramLabel = "FILE",
            description = "The order book, created if it is new. Only --check does without.")
    @Nullable
    Path book;

    @Option(
            names = "--check",
            description =
                    "Tell what this user can see and write, which company and currency apply, and what is missing. Nothing is changed.")
    boolean check;

    @Option(names = "--dry-run", description = "Show what would be written, and change neither the ERP nor the book.")
    boolean dryRun;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Also write the book as a log, for fit and backtest.")
    @Nullable
    Path output;

    @Option(
            names = "--answer",
            paramLabel = "ID=N",
            description = "Answer a question that an earlier pass asked about a folder. May be repeated.")
    Map<String, Integer> answers = new LinkedHashMap<>();

    @Option(names = "--today", paramLabel = "DATE", description = "Pretend that it is this day, to rehearse.")
    Optional<String> today = Optional.empty();

    @Override
    public void run() {
        if (book == null && !check) {
            throw Refusal.of(Message.of("syncWithoutBook"));
        }
        ScenarioSource.requireDistinct(file, connection, book, output);
        Solution solution = source.solution(file, context);
        requireShop(solution, file);
        ErpOptions erp = new ErpOptions(
                List.copyOf(context.connectors().keySet()), Optional.of(connection), ListenOptions.erpSecret());
        Optional<LocalDate> day = today.map(text -> Units.date("--today", text));
        context.progress().step(check ? "Checking the connection" : "Bringing the book up to date");
        ErpOptions.Result result = book == null || check
                ? erp.check(solution, context.engineWithPlugins(), Optional.ofNullable(book), day, context::relay)
                : erp.sync(
                        solution,
                        context.engineWithPlugins(),
                        book,
                        dryRun,
                        day,
                        Optional.ofNullable(output),
                        answers,
                        context::relay);
        context.print(result::json, result::text);
    }

    static void requireShop(Solution solution, Path file) {
        if (solution.scenario().shop().isEmpty()) {
            throw Refusal.of(Message.of("syncWithoutShop").in(file.toString()));
        }
    }
}
