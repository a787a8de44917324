package org.lltq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.io.ask.Layouts;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.Units;
import picocli.CommandLine.Option;

/** The options that say how to read a log or a sheet of requests. */
final class LogReadingOptions {
    @Option(
            names = "--map",
            paramLabel = "ROLE=HEADING",
            description =
                    "Name a column. Roles: id, requested, size, promised, leadTime, outcome, delivered, price, decided, workCentre, part, quantity, materialDate, customer, expires, replaces, deliveryStatus. ROLE= leaves one out.")
    List<String> map = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The worksheet, by name or number (default: the one whose headings fit best).")
    Optional<String> sheet = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "CHARSET",
            description = "The character set, if it is not Unicode or Windows-1252.")
    Optional<String> encoding = Optional.empty();

    @Option(
            names = "--date-format",
            paramLabel = "dmy|mdy|ymd",
            description = "The order of a date's parts, where the column cannot decide.")
    Optional<String> dateFormat = Optional.empty();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the numbers cannot decide.")
    Optional<String> decimal = Optional.empty();

    @Option(
            names = "--hours-per-piece",
            paramLabel = "H",
            description = "Take the quantity as the size, at this many hours a piece.")
    Optional<String> hoursPerPiece = Optional.empty();

    @Option(
            names = "--attributes",
            paramLabel = "A,B|none",
            description = "The other columns that describe an order (default: those that were known at the quote).")
    List<String> attributes = new ArrayList<>();

    @Option(names = "--won", split = ",", paramLabel = "WORD", description = "Outcomes that mean won.")
    List<String> won = new ArrayList<>();

    @Option(names = "--lost", split = ",", paramLabel = "WORD", description = "Outcomes that mean lost.")
    List<String> lost = new ArrayList<>();

    @Option(names = "--open", split = ",", paramLabel = "WORD", description = "Outcomes that mean not decided yet.")
    List<String> open = new ArrayList<>();

    @Option(
            names = "--void",
            split = ",",
            paramLabel = "WORD",
            description = "Outcomes that say nothing about the customer.")
    List<String> ignored = new ArrayList<>();

    @Option(names = "--delivered", split = ",", paramLabel = "WORD", description = "Outcomes that mean delivered.")
    List<String> delivered = new ArrayList<>();

    @Option(
            names = "--rows",
            paramLabel = "orders|lines|events|repeats",
            description = "What a row is, where the reader mistakes it.")
    Optional<String> rows = Optional.empty();

    @Option(names = "--ask-again", description = "Set aside the answers that are remembered for this file's layout.")
    boolean askAgain;

    /** Returns the options given, falling back on a scenario's {@code log} block. */
    LogOptions options(Map<String, List<String>> remembered) {
        hoursPerPiece.ifPresent(text -> Units.number("--hours-per-piece", text));
        return LogOptions.of(Map.ofEntries(
                        Map.entry("map", map),
                        Map.entry("sheet", sheet.stream().toList()),
                        Map.entry("encoding", encoding.stream().toList()),
                        Map.entry("dateFormat", dateFormat.stream().toList()),
                        Map.entry("decimal", decimal.stream().toList()),
                        Map.entry("hoursPerPiece", hoursPerPiece.stream().toList()),
                        Map.entry("attributes", attributes),
                        Map.entry("delivered", delivered),
                        Map.entry("rows", rows.stream().toList()),
                        Map.entry("won", won),
                        Map.entry("lost", lost),
                        Map.entry("open", open),
                        Map.entry("void", ignored)))
                .withRemembered(remembered);
    }

    LogReading log(Path file, Shop calendar, Map<String, List<String>> remembered, RootCommand context) {
        LayoutFile memory = LayoutFile.usual();
        LogOptions flags = options(remembered).withLayouts(askAgain ? Layouts.NONE : memory.read());
        return new LogInterview(file, memory, context).read(flags, calendar);
    }
}
