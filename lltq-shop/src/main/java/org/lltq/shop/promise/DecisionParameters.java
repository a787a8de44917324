package org.lltq.shop.promise;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;

/**
 * The numbers that turn a forecast into a date. docs/evidence.md gives what each is worth in the proving ground. To measure that
 * again, change some for one process, as in {@code JAVA_OPTS=-Dlltq.decision=crowding=0,leaving=0}.
 *
 * @param crowding the share of the model's price of work that is charged, from 0 to 2. The model steers one queue exactly, and a
 *     real shop needs longer queues to keep its machines busy
 * @param reputation the share of the model's cost of a worse reputation that is charged, from 0 to 4
 * @param leaving the share of what a customer's own leaving costs that is charged, from 0 to 4
 * @param sizeCredit from 0 to 1: how far an order's risk is judged as if it had the usual size, so that a large order takes more
 *     risk and a small one less. At 1, a date would not grow with the size
 * @param leastWorth from 0.01 to 1: the share of its earnings that an order is worth however full the shop is. It bounds how long a
 *     date can be on purpose
 * @param targetMargin from 0 to 0.05: how far above the on-time target the shop aims, since chance alone moves a year's record
 * @param atRiskLevel from 0 to 1: the least chance of a date for a customer at risk
 */
record DecisionParameters(
        double crowding,
        double reputation,
        double leaving,
        double sizeCredit,
        double leastWorth,
        double targetMargin,
        double atRiskLevel) {
    static final DecisionParameters USUAL = parse("");

    private static final String PROPERTY = "lltq.decision";

    static DecisionParameters inUse() {
        String changes = System.getProperty(PROPERTY);
        return changes == null ? USUAL : parse(changes);
    }

    /** Takes changes such as {@code crowding=0,leaving=0}. */
    static DecisionParameters parse(String changes) {
        Map<String, String> given = new HashMap<>();
        Pattern.compile(",")
                .splitAsStream(changes)
                .filter(change -> !change.isBlank())
                .map(change -> change.split("=", 2))
                .forEach(change -> given.put(change[0].strip(), change.length > 1 ? change[1] : ""));
        DecisionParameters parameters = new DecisionParameters(
                take(given, "crowding", 0.8, 0, 2),
                take(given, "reputation", 1, 0, 4),
                take(given, "leaving", 1, 0, 4),
                take(given, "sizeCredit", 0.7, 0, 1),
                take(given, "leastWorth", 0.15, 0.01, 1),
                take(given, "targetMargin", 0.004, 0, 0.05),
                take(given, "atRiskLevel", 0.95, 0, 1));
        if (!given.isEmpty()) {
            throw Refusal.of(Message.of(
                    "decisionParameterUnknown", PROPERTY, given.keySet().toString(), USUAL.toString()));
        }
        return parameters;
    }

    private static double take(Map<String, String> given, String name, double usual, double least, double most) {
        String text = given.remove(name);
        double value =
                text == null ? usual : text.strip().matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw Refusal.of(Message.of("decisionParameterRange", PROPERTY, name, String.valueOf(text), least, most));
        }
        return value;
    }
}
