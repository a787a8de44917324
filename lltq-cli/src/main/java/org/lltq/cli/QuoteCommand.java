package org.lltq.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.api.Solution;
import org.lltq.io.result.QuoteView;
import org.lltq.io.text.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "quote", description = "Say which lead time to promise for one order, and why.")
final class QuoteCommand implements Runnable {
    private final Context context;

    @Parameters(paramLabel = "POLICY|SCENARIO", description = "A policy file, or a scenario to solve first.")
    Path file;

    @Mixin
    Source source;

    @Option(names = "--size", required = true, paramLabel = "A", description = "The order's work.")
    String size;

    @Option(names = "--backlog", required = true, paramLabel = "B", description = "The work already in the shop.")
    String backlog;

    @Option(
            names = "--reputation",
            required = true,
            paramLabel = "T",
            description = "The smoothed lateness of past orders; 0 is a clean record.")
    String reputation;

    @Option(names = "--customer", paramLabel = "NAME", description = "The customer class, where there are several.")
    @Nullable
    String customer;

    QuoteCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Solution solution = source.solution(file, context);
        Units units = Units.of(solution.scenario());
        QuoteView view = new QuoteView(
                solution.quote(units.state(Optional.ofNullable(customer), size, backlog, reputation)),
                units,
                Optional.empty());
        context.print(view::json, view::text);
    }
}
