package org.lltq.report.fit;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.HolidaySource;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.io.scenario.ScenarioJson;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Setting;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FittedNumber;
import org.lltq.shop.fit.FittedNumber.Origin;

/** A fit as a commented scenario file, in which every number says whether it was fitted, given or assumed. */
public final class FittedScenario {
    private static final int COMMENT_COLUMN = 44;
    private static final int DIGITS = 6;

    private final StringBuilder text = new StringBuilder();
    private final List<String> assumed = new ArrayList<>();
    private final List<String> assumedInWords = new ArrayList<>();
    private final List<String> assumedOfTheShop = new ArrayList<>();
    private final Fit fit;
    private final Scenario scenario;
    private final Shop shop;
    private final Units units;

    /** The keys that lead to the lines being written, each with its dot. */
    private String path = "shop.";

    /** A value as the file has it, and as a page says it. */
    private record Value(String yaml, String words) {
        static Value rate(double number, String unit, String unitInWords) {
            return new Value(Numbers.plain(number) + unit, Numbers.plain(number) + unitInWords);
        }

        static Value list(List<String> items) {
            return new Value(items.toString(), items.isEmpty() ? "none" : String.join(", ", items));
        }
    }

    public FittedScenario(Fit fit, String name, Map<String, List<String>> log) {
        this.fit = fit;
        scenario = fit.scenario(name).toBuilder().log(log).build();
        shop = fit.grid().shop();
        units = new Units(Optional.of(shop));
        text.append("# Written by lltq fit. Correct the assumed numbers where you know better.\n");
        fit.caveats()
                .forEach(caveat -> text.append("# ")
                        .append(printable(Wording.TERMINAL.of(caveat)))
                        .append('\n'));
        text.append("version: ")
                .append(ScenarioJson.version(scenario))
                .append("\nname: ")
                .append(quoted(name))
                .append("\n\nshop:\n");
        writeShop();
        text.append('\n');
        writeWork();
        text.append("\ncustomers:\n");
        for (int index = 0; index < fit.customers().size(); index++) {
            writeCustomer(fit.customers().get(index), scenario.customers().get(index));
        }
        text.append('\n');
        path = "";
        figure("discountRate", fit.aims().discountPerYear(), "/y", " a year");
        text.append("horizon: infinite\n");
        figure("serviceLevel", fit.aims().serviceLevel());
        line(
                "onTimeTarget",
                Numbers.plain(fit.aims().onTimeTarget().kept()),
                fit.aims().onTimeTarget().origin(),
                "the share of all promises to keep; 0 for none");
        line(
                "mayDecline",
                fit.aims().mayDecline().value() > 0 ? new Value("true", "yes") : new Value("false", "no"),
                fit.aims().mayDecline().origin(),
                "");
        text.append(
                "\n# The desk keeps what customers do up to date from its book. It never rewrites this file.\nlearning: true\n");
        text.append("given: ")
                .append(scenario.given().stream().map(FittedScenario::quoted).toList())
                .append("  # keys that it leaves alone, such as interarrival or customers.NAME.winCurve\n");
        if (!log.isEmpty()) {
            text.append("\n# How the log was read; later files of its kind need no flags.\nlog:\n");
            log.forEach((key, values) -> {
                List<String> items = values.stream().map(FittedScenario::quoted).toList();
                text.append("  " + key + ": " + (items.size() == 1 ? items.get(0) : items) + "\n");
            });
        }
    }

    public String text() {
        return text.toString();
    }

    /** Returns the assumed lines that a planner should check; the grids are left out. */
    public List<String> assumed() {
        return assumed;
    }

    /** Returns the assumed lines that a planner can know: the calendar, the capacity and the money. */
    public List<String> assumedOfTheShop() {
        return assumedOfTheShop;
    }

    /** Returns the assumed lines with labels in place of keys, for a page. */
    public List<String> assumedInWords() {
        return assumedInWords;
    }

    private void writeShop() {
        line("hoursPerUnit", String.valueOf(shop.hoursPerUnit()), fit.grid().unit(), "the grid's unit");
        line(
                "hoursPerDay",
                Numbers.plain(shop.hoursPerDay()),
                fit.workload().hoursPerDay().origin(),
                shop.workflow().workCentres().isEmpty() ? "" : "the centres pooled; fit again after changing them");
        line("workdays", Value.list(ScenarioJson.workdays(shop)), fit.grid().calendar(), "");
        writeCalendar();
        boolean zoned = !shop.timeZone().equals(ZoneOffset.UTC);
        line("timeZone", zoned ? quoted(shop.timeZone().getId()) : "UTC", zoned ? Origin.GIVEN : Origin.ASSUMED, "");
        writeWorkflow(shop.workflow());
    }

    /** Writes a country's holidays as its code, and a calendar file's as dates, so that the scenario stands alone. */
    private void writeCalendar() {
        List<String> items = new ArrayList<>();
        List<HolidaySource> files = new ArrayList<>();
        SortedSet<LocalDate> dates = new TreeSet<>(shop.holidays());
        for (HolidaySource source : shop.holidaySources()) {
            ScenarioJson.region(source)
                    .ifPresentOrElse(
                            region -> {
                                items.add(quoted(source.name()));
                                dates.removeAll(region.names().keySet());
                            },
                            () -> files.add(source));
        }
        dates.forEach(date -> items.add(date.toString()));
        line("holidays", Value.list(items), items.isEmpty() ? Origin.ASSUMED : Origin.GIVEN, "");
        ScenarioJson.calendar(shop.workingHours(), files)
                .forEach((key, value) -> line(key, printable(value), Origin.GIVEN, ""));
    }

    private void writeWorkflow(Workflow workflow) {
        if (!workflow.workCentres().isEmpty()) {
            text.append("  workCentres:\n");
            for (WorkCentre centre : workflow.workCentres()) {
                String capacity = centre.isOutside()
                        ? "outside: " + Numbers.plain(centre.outsideDays()) + "d"
                        : "machines: " + centre.machines() + ", hoursPerDay: " + Numbers.plain(centre.hoursPerDay());
                String week = centre.hoursByWeekday().isEmpty()
                        ? ""
                        : ", hoursByWeekday: " + ScenarioJson.byWeekday(centre.hoursByWeekday());
                text.append("    - {name: " + quoted(centre.name()) + ", " + capacity + week + "}\n");
            }
        }
        boolean plain = workflow.dispatch() == Workflow.PLAIN.dispatch();
        line(
                "dispatch",
                UserText.key(workflow.dispatch()),
                plain ? Origin.ASSUMED : Origin.GIVEN,
                plain ? "unless the earliest promise goes first: dueDate" : "");
        line(
                "overrun",
                Numbers.plain(workflow.overrun()),
                fit.workload().overrun().origin(),
                "hours worked for each hour estimated");
        line(
                "timeToAnswer",
                Numbers.plain(workflow.daysToAnswer()) + "d",
                fit.workload().daysToAnswer().origin(),
                "from a quote to its order");
        line(
                "explainedSlip",
                Numbers.plain(workflow.explainedSlipDays()) + "d",
                fit.grid().slip().origin(),
                "the part of slip due to routes and answers");
        line(
                "latenessSeen",
                UserText.key(workflow.latenessSeen()),
                fit.reputation().latenessSeen(),
                "when lateness reaches the reputation");
    }

    private void writeWork() {
        Fit.Grid grid = fit.grid();
        path = "";
        line(
                "orderSize",
                weights(grid.orderSize().units(), size -> Numbers.plain(size * shop.hoursPerUnit()) + "h"),
                grid.orderSize().origin(),
                "");
        String gap = Numbers.significant(shop.days(scenario.interarrival().mean()), DIGITS) + "d";
        line(
                "interarrival",
                new Value("{exponentialMean: " + gap + "}", gap),
                fit.workload().inquiriesPerDay().origin(),
                "");
        line("slip", weights(grid.slip().units(), units::exactTime), grid.slip().origin(), "");
        String covering = "a grid that covers the log";
        line(
                "backlog",
                "{max: " + units.exactTime(grid.maxBacklog()) + ", overflow: "
                        + UserText.key(scenario.backlog().overflow()) + "}",
                Origin.ASSUMED,
                covering);
        LeadTimeGrid leadTime = grid.leadTime();
        line(
                "leadTime",
                "{min: " + units.exactTime(leadTime.min()) + ", max: " + units.exactTime(leadTime.max()) + ", step: "
                        + units.exactTime(leadTime.step()) + "}",
                Origin.ASSUMED,
                covering);
        text.append("reputation:\n");
        path = "reputation.";
        figure("smoothing", fit.reputation().smoothing());
        line("max", Numbers.plain(grid.reputation().max()) + "d", Origin.ASSUMED, covering);
        line("step", Numbers.plain(grid.reputation().step()) + "d", Origin.ASSUMED, covering);
    }

    private void writeCustomer(Fit.Segment customer, CustomerClass kept) {
        text.append("  - name: ").append(quoted(customer.name())).append('\n');
        path = "customers." + printable(customer.name()) + ".";
        figure("share", customer.share());
        if (customer.response().hasFittedCurve()) {
            line("baseWinRate", Numbers.plain(kept.baseWinRate()), Origin.FITTED, "");
        } else {
            figure("baseWinRate", customer.response().baseWinRate());
            figure("leadTimeSensitivity", customer.response().leadTimeSensitivity(), "/d", " a day");
        }
        kept.winCurve()
                .map(curve -> "midpoint: " + Numbers.plain(shop.days(curve.midpoint())) + "d, spread: "
                        + Numbers.plain(shop.days(curve.spread())) + "d")
                .ifPresent(curve -> line(
                        "winCurve",
                        new Value("{" + curve + "}", curve),
                        customer.response().curve().orElseThrow().origin(),
                        ""));
        figure("reputationSensitivity", customer.response().reputationSensitivity(), "/d", " a day");
        line(
                "revenue",
                Value.rate(kept.revenue() / shop.hoursPerUnit(), "/h", " an hour"),
                customer.money().revenuePerHour().origin(),
                fit.workload().overrun().value() == 1
                                || customer.money().revenuePerHour().origin() == Origin.ASSUMED
                        ? ""
                        : "for each hour worked, with the overrun");
        figure("margin", customer.money().margin());
        figure("penalty", customer.money().penaltyPerDay(), "/d", " a day");
    }

    private void figure(String key, FittedNumber figure) {
        figure(key, figure, "", "");
    }

    private void figure(String key, FittedNumber figure, String unit, String unitInWords) {
        String interval = FitView.range(figure.estimate());
        line(
                key,
                Value.rate(figure.kept(), unit, unitInWords),
                figure.origin(),
                interval.isEmpty() ? "" : "95% " + interval);
    }

    private void line(String key, String value, Origin origin, String remark) {
        line(key, new Value(value, value), origin, remark);
    }

    private void line(String key, Value value, Origin origin, String remark) {
        String entry = (path.isEmpty() ? "" : path.startsWith("customers.") ? "    " : "  ") + key + ": " + value.yaml;
        text.append(entry)
                .append(" ".repeat(Math.max(2, COMMENT_COLUMN - entry.length())))
                .append("# ")
                .append(UserText.key(origin))
                .append(remark.isEmpty() ? "" : ", " + remark)
                .append('\n');
        if (origin == Origin.ASSUMED && remark.isEmpty()) {
            assumed.add(path + key + ": " + value.yaml);
            if (path.equals("shop.") || List.of("revenue", "margin", "penalty").contains(key)) {
                assumedOfTheShop.add(path + key + ": " + value.yaml);
            }
            String label = Wording.PAGE.of(Setting.of((path.startsWith("customers.") ? "customers." : path) + key));
            assumedInWords.add(Character.toUpperCase(label.charAt(0)) + label.substring(1) + ": " + value.words
                    + (path.startsWith("customers.") && fit.customers().size() > 1
                            ? ", for " + path.substring("customers.".length(), path.length() - 1)
                            : ""));
        }
    }

    private static Value weights(Distribution distribution, IntFunction<String> key) {
        String pairs = IntStream.rangeClosed(distribution.min(), distribution.max())
                .filter(value -> distribution.weight(value) > 0)
                .mapToObj(value -> key.apply(value) + ": " + Numbers.plain(distribution.weight(value)))
                .collect(Collectors.joining(", "));
        return new Value("{weights: {" + pairs + "}}", pairs);
    }

    /** A JSON string is a YAML string, so no name can become structure. */
    private static String quoted(String name) {
        return Json.text(printable(name), false);
    }

    /** YAML also ends a line, and so a comment, at Unicode's separators. */
    private static String printable(String text) {
        return UserText.printable(text).replaceAll("[\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
    }
}
