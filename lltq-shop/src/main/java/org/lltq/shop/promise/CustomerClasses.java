package org.lltq.shop.promise;

import java.util.List;
import org.lltq.api.CustomerClass;
import org.lltq.api.Scenario;
import org.lltq.shop.history.CustomerNames;

/** The class of a customer in a log or a book, which may name ones that the scenario lacks. */
public final class CustomerClasses {

    private CustomerClasses() {}

    /** Returns the position of the class of that name, or else of {@link CustomerNames#OTHER}, or else of the largest. */
    public static int indexOf(Scenario scenario, String customer) {
        List<CustomerClass> classes = scenario.customers();
        int fallback = 0;
        for (int index = 0; index < classes.size(); index++) {
            CustomerClass each = classes.get(index);
            if (each.name().equalsIgnoreCase(customer)) {
                return index;
            }
            boolean better = each.name().equals(CustomerNames.OTHER)
                    || each.share() > classes.get(fallback).share();
            fallback = better && !classes.get(fallback).name().equals(CustomerNames.OTHER) ? index : fallback;
        }
        return fallback;
    }

    public static CustomerClass of(Scenario scenario, String customer) {
        return scenario.customers().get(indexOf(scenario, customer));
    }
}
