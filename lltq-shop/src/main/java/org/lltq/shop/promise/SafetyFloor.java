package org.lltq.shop.promise;

import org.lltq.api.Scenario;

/** The least chance of being on time that one quote must have, and why. */
record SafetyFloor(double chance, Source source) {
    enum Source {
        SERVICE_LEVEL,
        CUSTOMERS_LEVEL,
        /** No quotes show yet where a risk would pay, so every quote meets the shop's target by itself. */
        TARGET,
        CUSTOMER_AT_RISK
    }

    static SafetyFloor of(Scenario scenario, InquiryTerms terms, Loyalty loyalty, boolean targetIsPriced) {
        SafetyFloor given = terms.serviceLevel().isPresent()
                ? new SafetyFloor(terms.serviceLevel().getAsDouble(), Source.CUSTOMERS_LEVEL)
                : new SafetyFloor(scenario.serviceLevel(), Source.SERVICE_LEVEL);
        double atRisk =
                loyalty.standing().isAtRisk() ? DecisionParameters.inUse().atRiskLevel() : 0;
        return given.atLeast(targetIsPriced ? 0 : scenario.onTimeTarget(), Source.TARGET)
                .atLeast(atRisk, Source.CUSTOMER_AT_RISK);
    }

    private SafetyFloor atLeast(double other, Source why) {
        return other > chance ? new SafetyFloor(other, why) : this;
    }

    /** Returns the chance from which a date counts as safe for this quote. */
    double safe() {
        return Math.max(FloorProjection.SAFE, chance);
    }
}
