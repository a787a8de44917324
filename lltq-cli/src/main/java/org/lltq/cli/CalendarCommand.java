package org.lltq.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.lltq.api.Shop;
import org.lltq.io.text.Units;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.report.result.CalendarView;
import org.lltq.shop.promise.HolidayGaps;
import org.lltq.shop.promise.Reasons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calendar",
        description = "List the days and hours that a shop works, and why it is closed.",
        footer = {"%nExample:", "  lltq calendar shop.yaml --from 2027-12-20 --to 2028-01-09"})
final class CalendarCommand extends Subcommand {
    private static final int USUAL_WEEKS = 8;
    private static final int MOST_YEARS = 10;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario or policy file with a shop.")
    Path file;

    @Mixin
    ScenarioSource source;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first day (default: today in the shop's time zone).")
    Optional<String> from = Optional.empty();

    @Option(names = "--to", paramLabel = "DATE", description = "The last day (default: eight weeks on).")
    Optional<String> to = Optional.empty();

    @Override
    public void run() {
        Shop shop = source.scenario(file, context)
                .shop()
                .orElseThrow(() -> Refusal.of(Message.of("calendarWithoutShop").in(file.toString())));
        LocalDate first = from.map(text -> Units.date("--from", text)).orElse(LocalDate.now(shop.timeZone()));
        LocalDate last = to.map(text -> Units.date("--to", text)).orElse(first.plusWeeks(USUAL_WEEKS));
        if (last.isBefore(first) || last.isAfter(first.plusYears(MOST_YEARS))) {
            throw Refusal.of(Message.of("calendarSpan", last, first, MOST_YEARS));
        }
        HolidayGaps.through(shop, last).forEach(context::warn);
        if (shop.holidays().isEmpty()) {
            context.warn(Reasons.NO_HOLIDAYS);
        }
        CalendarView view = new CalendarView(shop, first, last);
        context.print(view::json, view::text);
    }
}
