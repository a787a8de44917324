package org.lltq.io.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.api.InvalidInputException;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.io.text.Units;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;

/** Reads the keys of the {@code shop} block that say how orders pass through it. */
final class WorkflowParser {
    private WorkflowParser() {}

    private static List<WorkCentre> workCentres(Node block, double daysPerWeek) {
        List<WorkCentre> centres = new ArrayList<>();
        for (Node item : block.items("workCentres")) {
            try {
                centres.add(workCentre(item, daysPerWeek));
            } catch (InvalidInputException e) {
                throw item.placedBelow(e);
            }
        }
        return centres;
    }

    private static WorkCentre workCentre(Node node, double daysPerWeek) {
        String name = node.allow("name machines hoursPerDay hoursByWeekday outside")
                .get("name")
                .text();
        Node machines = node.optional("machines");
        Node hours = node.optional("hoursPerDay");
        if (node.optional("outside") == null) {
            return WorkCentre.of(
                            name,
                            machines == null ? 1 : machines.integer(),
                            hours == null ? ShopParser.HOURS_PER_DAY : ShopParser.hours(hours))
                    .withHoursByWeekday(CalendarParser.byWeekday(node));
        }
        if (machines != null || hours != null || node.optional("hoursByWeekday") != null) {
            throw node.error(Message.of("outsideWithMachines", node.setting()));
        }
        return WorkCentre.outside(name, days(node, "outside", daysPerWeek));
    }

    static Workflow parse(Node block, double daysPerWeek) {
        return new Workflow(
                workCentres(block, daysPerWeek),
                block.choice("dispatch", Workflow.Dispatch.values(), Workflow.PLAIN.dispatch()),
                block.number("overrun", 1),
                days(block, "timeToAnswer", daysPerWeek),
                days(block, "explainedSlip", daysPerWeek),
                block.choice("latenessSeen", Workflow.LatenessSeen.values(), Workflow.PLAIN.latenessSeen()));
    }

    /** Reads working days or weeks. Hours and model units are refused, since their length in time differs between centres. */
    private static double days(Node parent, String key, double daysPerWeek) {
        Node node = parent.optional(key);
        if (node == null || node.text().equals("0")) {
            return 0;
        }
        Matcher amount = Pattern.compile("(?i)(.*[\\d.])\\s*(d|days?|w|weeks?)")
                .matcher(node.text().strip());
        if (!amount.matches()) {
            throw node.error(Message.of("notWorkingDays", node.setting(), node.text()));
        }
        return node.parse(amount.group(1), Units::number) * (amount.group(2).matches("(?i)w.*") ? daysPerWeek : 1);
    }
}
