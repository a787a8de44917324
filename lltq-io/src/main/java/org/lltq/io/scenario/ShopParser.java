package org.lltq.io.scenario;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.function.Consumer;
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
            shop = shop.withWorkdays(
                    workdays.items().stream().map(ScenarioParser::weekday).toList());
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
        String text = node.text();
        return node.parse(text.endsWith("h") ? text.substring(0, text.length() - 1) : text, Units::number);
    }

    private static ZoneId zone(Node node) {
        try {
            return ZoneId.of(node.text());
        } catch (DateTimeException e) {
            throw node.error(Message.of("unknownTimeZone", node.setting(), node.text()));
        }
    }
}
