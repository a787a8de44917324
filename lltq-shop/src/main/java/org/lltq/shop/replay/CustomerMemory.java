package org.lltq.shop.replay;

import java.util.HashMap;
import java.util.Map;
import org.lltq.api.Scenario;
import org.lltq.shop.customer.LateShare;
import org.lltq.shop.floor.ReputationRule;

/** What customers remember of the deliveries so far: the shop's reputation with all of them, and each one's own late orders. */
final class CustomerMemory {
    private final ReputationRule rule;
    private final Map<String, LateShare> byName = new HashMap<>();
    private double reputationDays;

    CustomerMemory(Scenario scenario) {
        rule = ReputationRule.of(scenario);
    }

    /** The name is empty where the log names nobody. */
    void delivered(String name, double time, double daysLate) {
        reputationDays = rule.next().applyAsDouble(reputationDays, daysLate);
        if (!name.isEmpty()) {
            byName.put(
                    name, byName.getOrDefault(name, LateShare.NONE).after(new LateShare.Verdict(time, daysLate > 0)));
        }
    }

    double reputationDays() {
        return reputationDays;
    }

    double lateShare(String name, double time) {
        return byName.getOrDefault(name, LateShare.NONE).at(time);
    }
}
