package org.lltq.shop.promise;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lltq.api.Scenario;

/** Reads a scenario's {@code given} list: the dotted keys, such as {@code customers.oem.winCurve}, that learning leaves alone. */
public final class GivenNumbers {
    private static final Pattern LEARNED = Pattern.compile(
            "(?s)(interarrival|orderSize)(\\..*)?|customers|customers\\.(.*\\.)?(share|baseWinRate|leadTimeSensitivity|reputationSensitivity|revenue|winCurve(\\.\\w+)?)");

    private GivenNumbers() {}

    /** Tells whether learning would change this key. */
    public static boolean isLearned(String key) {
        return LEARNED.matcher(key).matches();
    }

    public static boolean keeps(Scenario scenario, String key) {
        return covers(scenario.given(), key);
    }

    public static boolean keeps(Scenario scenario, int customer, String field) {
        return covers(scenario.given(), scenario.customers().get(customer).name(), field)
                || keeps(scenario, "customers." + customer + "." + field);
    }

    public static boolean keepsForAnyClass(Scenario scenario, String field) {
        return IntStream.range(0, scenario.customers().size()).anyMatch(customer -> keeps(scenario, customer, field));
    }

    public static boolean covers(List<String> given, String customer, String field) {
        return given.contains("customers")
                || covers(given, "customers." + field)
                || covers(given, "customers." + customer + "." + field);
    }

    public static boolean covers(List<String> given, String key) {
        return given.stream().anyMatch(each -> each.equals(key) || each.startsWith(key + "."));
    }
}
