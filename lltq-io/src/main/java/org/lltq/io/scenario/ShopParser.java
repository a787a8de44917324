package org.lltq.io.scenario;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;

/** Reads the {@code shop} block: units, working week, holidays and time zone. */
final class ShopParser {
    static final double HOURS_PER_DAY = 8;
    private static final String KEYS =
            "hoursPerUnit hoursPerDay workdays hoursByWeekday exceptions holidays holidaySources"
                    + " timeZone workCentres dispatch overrun timeToAnswer explainedSlip latenessSeen";

    private ShopParser() {}

    static Shop parse(Node node, Path file, Consumer<Message> warnings) {
        return parse(node, file, hours(node.allow(KEYS).get("hoursPerUnit")), warnings);
    }

    /** Reads a block that may leave the unit open. */
    static Shop parse(Node node, Path file, double defaultHoursPerUnit, Consumer<Message> warnings) {
        Node perUnit = node.allow(KEYS).optional("hoursPerUnit");
        Node perDay = node.optional("hoursPerDay");
        Shop shop = Shop.of(
                perUnit == null ? defaultHoursPerUnit : hours(perUnit), perDay == null ? HOURS_PER_DAY : hours(perDay));
        Node workdays = node.optional("workdays");
        if (workdays != null) {
            Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
            for (Node day : workdays.items()) {
                days.add(CalendarParser.weekday(day, day.text()));
            }
            shop = shop.withWorkdays(days);
        }
        // The length of a week depends on the machines' hours, and an outside step may be given in weeks.
        shop = shop.withWorkflow(WorkflowParser.parse(node, shop.workingDaysPerWeek()))
                .withWorkingHours(CalendarParser.workingHours(node));
        shop = shop.withWorkflow(WorkflowParser.parse(node, shop.workingDaysPerWeek()));
        if (perDay == null && !shop.workflow().workCentres().isEmpty()) {
            shop = shop.withHours(
                    shop.hoursPerUnit(),
                    shop.workflow().workCentres().stream()
                            .mapToDouble(centre -> centre.machines() * centre.hoursPerDay())
                            .sum());
        }
        Node zone = node.optional("timeZone");
        shop = zone == null ? shop : shop.withTimeZone(zone(zone));
        return CalendarParser.withHolidays(shop, node, file, warnings);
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

    private static ZoneId zone(Node node) {
        try {
            return ZoneId.of(node.text());
        } catch (DateTimeException e) {
            throw node.error(Message.of("unknownTimeZone", node.setting(), node.text()));
        }
    }
}
