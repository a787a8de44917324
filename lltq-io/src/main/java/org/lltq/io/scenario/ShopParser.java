package org.lltq.io.scenario;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Node;

/** Reads the {@code shop} block: units, working week, holidays and time zone. */
final class ShopParser {
    static final double HOURS_PER_DAY = 8;

    private static final int LONGEST_CLOSURE_DAYS = 3660;
    private static final int MOST_HOLIDAYS = 50_000;

    private ShopParser() {}

    static Shop parse(Node node, Path file) {
        return parse(node, file, hours(node.allow(keys()).get("hoursPerUnit")));
    }

    /** Reads a block that may leave the unit open. */
    static Shop parse(Node node, Path file, double defaultHoursPerUnit) {
        Node perUnit = node.allow(keys()).optional("hoursPerUnit");
        Node perDay = node.optional("hoursPerDay");
        Shop shop = Shop.of(
                perUnit == null ? defaultHoursPerUnit : hours(perUnit), perDay == null ? HOURS_PER_DAY : hours(perDay));
        Node workdays = node.optional("workdays");
        if (workdays != null) {
            Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
            for (Node day : workdays.items()) {
                days.add(weekday(day));
            }
            shop = shop.withWorkdays(days);
        }
        int week = shop.workdays().size();
        shop = shop.withWorkflow(WorkflowParser.parse(node, week));
        if (perDay == null && !shop.workflow().workCentres().isEmpty()) {
            shop = shop.withHours(
                    shop.hoursPerUnit(),
                    shop.workflow().workCentres().stream()
                            .mapToDouble(centre -> centre.machines() * centre.hoursPerDay())
                            .sum());
        }
        Node zone = node.optional("timeZone");
        shop = zone == null ? shop : shop.withTimeZone(zone(zone));
        Node holidays = node.optional("holidays");
        if (holidays != null) {
            Set<LocalDate> dates = new HashSet<>();
            for (Node item : holidays.items()) {
                dates.addAll(holidays(item, file, shop.timeZone()));
                if (dates.size() > MOST_HOLIDAYS) {
                    throw item.error("shop.holidays is past the limit of " + Numbers.grouped(MOST_HOLIDAYS)
                            + " days; list fewer, and put closed weekdays in shop.workdays");
                }
            }
            shop = shop.withHolidays(dates);
        }
        return shop;
    }

    private static String[] keys() {
        return new String[] {
            "hoursPerUnit",
            "hoursPerDay",
            "workdays",
            "holidays",
            "timeZone",
            "workCentres",
            "dispatch",
            "overrun",
            "timeToAnswer",
            "explainedSlip",
            "latenessSeen"
        };
    }

    static double hours(Node node) {
        try {
            return Units.number(
                    node.path(),
                    node.text().endsWith("h")
                            ? node.text().substring(0, node.text().length() - 1)
                            : node.text());
        } catch (InvalidInputException e) {
            throw node.placed(e);
        }
    }

    private static DayOfWeek weekday(Node node) {
        String word = node.text().strip().toUpperCase(Locale.ROOT);
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 2 && day.name().startsWith(word)) {
                return day;
            }
        }
        throw node.error("shop.workdays has " + Words.quoted(node.text())
                + "; list days from mon, tue, wed, thu, fri, sat, sun");
    }

    private static ZoneId zone(Node node) {
        try {
            return ZoneId.of(node.text());
        } catch (DateTimeException e) {
            throw node.error(
                    "shop.timeZone is " + Words.quoted(node.text()) + "; name a zone such as Europe/Berlin or UTC");
        }
    }

    private static Collection<LocalDate> holidays(Node item, Path file, ZoneId zone) {
        if (item.kind() == Node.Kind.TEXT
                && item.text().toLowerCase(Locale.ROOT).endsWith(".ics")) {
            try {
                return IcsHolidays.read(file.resolveSibling(item.text()), zone, MOST_HOLIDAYS);
            } catch (InvalidInputException | InvalidPathException e) {
                throw item.error(String.valueOf(e.getMessage()));
            } catch (NoClassDefFoundError e) {
                throw item.error("reading " + item.text()
                        + " needs ical4j; start Java with --add-modules ical4j.core, or list the dates");
            }
        }
        if (item.kind() == Node.Kind.MAPPING) {
            return range(
                    item,
                    item.allow("from", "to").get("from").text(),
                    item.get("to").text());
        }
        String text = item.text();
        if (text.length() == "2027-01-01".length() && Character.isDigit(text.charAt(text.length() - 1))) {
            return range(item, text, text);
        }
        String[] ends = text.split("\\.\\.|/(?=\\d{4}-)| to | - ", 2);
        return range(item, ends[0], ends[ends.length - 1]);
    }

    private static List<LocalDate> range(Node item, String first, String last) {
        try {
            LocalDate from = Units.date("a holiday", first);
            LocalDate to = Units.date("a holiday", last);
            if (to.isBefore(from) || to.toEpochDay() - from.toEpochDay() > LONGEST_CLOSURE_DAYS) {
                throw item.error(
                        "the holidays from " + from + " to " + to + " must run forwards, for at most ten years");
            }
            List<LocalDate> dates = new ArrayList<>();
            for (LocalDate date = from; !date.isAfter(to); date = date.plusDays(1)) {
                dates.add(date);
            }
            return dates;
        } catch (InvalidInputException e) {
            throw item.placed(e);
        }
    }
}
