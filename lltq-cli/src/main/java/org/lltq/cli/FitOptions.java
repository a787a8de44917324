package org.lltq.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.io.scenario.FitInputsReader;
import org.lltq.io.scenario.Overrides;
import org.lltq.io.text.Json;
import org.lltq.shop.fit.FitInputs;
import picocli.CommandLine.Option;

/** The options that tell {@code fit} and {@code backtest} what no log holds. */
final class FitOptions {
    @Option(
            names = "--base",
            paramLabel = "SCENARIO",
            description = "A scenario, or part of one, that gives what the log does not, such as the work centres.")
    Optional<Path> base = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Give one key, as if it stood in the base: serviceLevel=0.9.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--hours-per-day",
            paramLabel = "H",
            description = "The capacity of a shop without work centres: hours completed on a working day (assumed: 8).")
    @Nullable
    String hoursPerDay;

    @Option(names = "--workdays", paramLabel = "DAYS", description = "The working week (assumed: mon,tue,wed,thu,fri).")
    @Nullable
    String workdays;

    @Option(
            names = "--holidays",
            paramLabel = "LIST",
            description =
                    "A country and region such as DE-BY, dates, ranges such as 2027-08-02..2027-08-13, or .ics files, with commas between.")
    @Nullable
    String holidays;

    @Option(names = "--time-zone", paramLabel = "ZONE", description = "The shop's time zone (assumed: UTC).")
    @Nullable
    String timeZone;

    /** Reads the base and these options, with a command's own settings on top. */
    FitInputs read(List<Overrides.Setting> more, RootCommand context) {
        List<Overrides.Setting> all =
                new ArrayList<>(settings.stream().map(Overrides.Setting::of).toList());
        all.addAll(more);
        Optional.ofNullable(hoursPerDay)
                .ifPresent(value -> all.add(Overrides.Setting.of("shop.hoursPerDay", value, "--hours-per-day", value)));
        Optional.ofNullable(workdays)
                .ifPresent(value -> all.add(Overrides.Setting.of("shop.workdays", list(value), "--workdays", value)));
        Optional.ofNullable(timeZone)
                .ifPresent(value -> all.add(Overrides.Setting.of("shop.timeZone", value, "--time-zone", value)));
        Optional.ofNullable(holidays)
                .ifPresent(value -> all.add(Overrides.Setting.of("shop.holidays", list(value), "--holidays", value)));
        return FitInputsReader.read(base, all, context::warn);
    }

    /** Turns a comma-separated value into a JSON list. An .ics file is found from the current folder, not from the base's. */
    private static String list(String items) {
        return Json.text(
                Arrays.stream(items.split(","))
                        .map(String::strip)
                        .map(item -> item.toLowerCase(Locale.ROOT).endsWith(".ics")
                                ? Path.of(item).toAbsolutePath().toString()
                                : item)
                        .toList(),
                false);
    }
}
