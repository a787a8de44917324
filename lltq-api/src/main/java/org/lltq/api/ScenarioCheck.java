package org.lltq.api;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.lltq.message.Message;
import org.lltq.message.Setting;

/** Refuses a scenario whose parts are out of range, or do not fit each other. */
record ScenarioCheck(Scenario scenario) {
    private static final int MOST_PRICES = 100;
    private static final int LARGEST_PRICE_FACTOR = 100;

    /** The engine numbers each pair of a lead time and a price with a short. */
    private static final int MOST_OFFERS = 30_000;

    void run() {
        int leastSize = scenario.orderSize().min();
        int leastGap = scenario.interarrival().min();
        Check.that(leastSize >= 1, "orderSize", leastSize, "leastValue", 1);
        Check.that(leastGap >= 0, "interarrival", leastGap, "leastValue", 0);
        checkObjective();
        checkCustomers();
        checkPrices();
        for (int index = 0; index < scenario.customers().size(); index++) {
            String key = "customers." + index + ".orderSize";
            scenario.customers().get(index).orderSize().ifPresent(own -> checkOwnSizes(key, own));
        }
    }

    private void checkObjective() {
        OptionalDouble rate = scenario.discountRate();
        Check.between("serviceLevel", scenario.serviceLevel(), 0, 1);
        Check.between("onTimeTarget", scenario.onTimeTarget(), 0, 1);
        Check.between("express.surcharge", scenario.expressSurcharge().orElse(0), 0, 10);
        Check.between("discountRate", rate.orElse(0), 0, 1e9);
        Check.between("discount", scenario.discount(), 0, 1);
        Check.between("horizon", scenario.horizon().orElse(1), 1, 1e9);
        if (scenario.horizon().isEmpty()) {
            String key = rate.isPresent() ? "discountRate" : "discount";
            String allowed = rate.isPresent() ? "rateOfInfiniteHorizon" : "discountOfInfiniteHorizon";
            Check.that(scenario.discount() < 1, key, rate.orElse(scenario.discount()), allowed);
        }
    }

    private void checkCustomers() {
        Set<String> names = new HashSet<>();
        double shares = 0;
        for (CustomerClass customer : scenario.customers()) {
            if (!names.add(customer.name())) {
                String key = "customers." + names.size() + ".name";
                throw Check.refusal(key, Message.of("classNamedTwice", customer.name()));
            }
            shares += customer.share();
        }
        if (shares == 0) {
            throw Check.refusal("customers", Message.of("noShares"));
        }
    }

    private void checkPrices() {
        List<Double> prices = scenario.prices();
        int leadTimes = scenario.leadTime().count();
        if (prices.isEmpty() || prices.size() > MOST_PRICES || prices.size() * leadTimes > MOST_OFFERS) {
            throw Check.refusal("prices", Message.of("priceCount", prices.size(), leadTimes, MOST_PRICES, MOST_OFFERS));
        }
        for (int index = 0; index < prices.size(); index++) {
            double price = prices.get(index);
            boolean inRange = price > 0 && price <= LARGEST_PRICE_FACTOR;
            Check.that(inRange, "prices", price, "priceFactorRange", LARGEST_PRICE_FACTOR);
            Check.that(index == 0 || price != prices.get(index - 1), "prices", price, "listedOnce");
        }
        if (scenario.hasPrices()) {
            requireStandardDynamics("prices");
        }
    }

    private void checkOwnSizes(String key, Distribution own) {
        requireStandardDynamics(key);
        Distribution all = scenario.orderSize();
        if (own.min() < all.min() || own.max() > all.max()) {
            throw Check.refusal(
                    key, Message.of("classSizesOutside", Setting.of(key), own.min(), own.max(), all.min(), all.max()));
        }
    }

    private void requireStandardDynamics(String key) {
        if (scenario.dynamics() != Dynamics.STANDARD) {
            throw Check.refusal(key, Message.of("undefinedForPublished", Setting.of(key)));
        }
    }
}
