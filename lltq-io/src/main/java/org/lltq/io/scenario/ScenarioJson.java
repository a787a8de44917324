package org.lltq.io.scenario;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.LeadTimeGrid;
import org.lltq.api.ReputationGrid;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.io.text.Json;
import org.lltq.io.text.Words;

/** Writes a scenario as a self-contained document in model units, which parses back to an equal scenario. */
public final class ScenarioJson {
    private ScenarioJson() {}

    public static Json of(Scenario scenario) {
        ReputationGrid reputation = scenario.reputation();
        LeadTimeGrid leadTime = scenario.leadTime();
        List<Json> customers = new ArrayList<>();
        for (CustomerClass customer : scenario.customers()) {
            customers.add(of(customer));
        }
        Json json = Json.of("version", version(scenario))
                .with("name", scenario.name())
                .with("orderSize", of(scenario.orderSize()))
                .with("interarrival", of(scenario.interarrival()))
                .with("slip", of(scenario.slip()))
                .with(
                        "backlog",
                        Json.of("max", scenario.backlog().max())
                                .with("overflow", scenario.backlog().overflow()))
                .with(
                        "leadTime",
                        Json.of("min", leadTime.min())
                                .with("max", leadTime.max())
                                .with("step", leadTime.step()))
                .with(
                        "reputation",
                        Json.of("smoothing", reputation.smoothing())
                                .with("max", reputation.max())
                                .with("step", reputation.step())
                                .with("rounding", reputation.rounding()))
                .with("customers", customers)
                .with(
                        scenario.discountRate().isPresent() ? "discountRate" : "discount",
                        scenario.discountRate().orElse(scenario.discount()))
                .with("horizon", scenario.horizon().isPresent() ? scenario.horizon() : "infinite")
                .with("serviceLevel", scenario.serviceLevel())
                .with("mayDecline", scenario.mayDecline())
                .with("dynamics", scenario.dynamics());
        return scenario.shop().isPresent()
                ? json.with("shop", of(scenario.shop().get()))
                : json;
    }

    /** Returns the oldest format that holds the scenario, so that an older release reads whatever it can. */
    public static int version(Scenario scenario) {
        for (CustomerClass customer : scenario.customers()) {
            if (customer.winCurve().isPresent() || customer.margin() != 1) {
                return 2;
            }
        }
        return scenario.shop().isPresent() && !scenario.shop().get().workflow().equals(Workflow.PLAIN) ? 2 : 1;
    }

    private static Json of(CustomerClass customer) {
        Json json = Json.of("name", customer.name())
                .with("share", customer.share())
                .with("baseWinRate", customer.baseWinRate())
                .with("leadTimeSensitivity", customer.leadTimeSensitivity())
                .with("reputationSensitivity", customer.reputationSensitivity())
                .with("revenue", customer.revenue())
                .with("penalty", customer.penalty());
        customer.winCurve()
                .ifPresent(curve -> json.with(
                        "winCurve", Json.of("midpoint", curve.midpoint()).with("spread", curve.spread())));
        return customer.margin() == 1 ? json : json.with("margin", customer.margin());
    }

    public static Json of(Shop shop) {
        List<String> workdays = new ArrayList<>();
        for (DayOfWeek day : shop.workdays()) {
            workdays.add(Words.key(day).substring(0, 3));
        }
        Json json = Json.of("hoursPerUnit", shop.hoursPerUnit())
                .with("hoursPerDay", shop.hoursPerDay())
                .with("workdays", workdays)
                .with("holidays", shop.holidays())
                .with("timeZone", shop.timeZone());
        return shop.workflow().equals(Workflow.PLAIN) ? json : json.withAll(of(shop.workflow()));
    }

    private static Json of(Workflow workflow) {
        return Json.of(
                        "workCentres",
                        workflow.workCentres().stream().map(ScenarioJson::of).toList())
                .with("dispatch", workflow.dispatch())
                .with("overrun", workflow.overrun())
                .with("timeToAnswer", workflow.daysToAnswer() + "d")
                .with("explainedSlip", workflow.explainedSlipDays() + "d")
                .with("latenessSeen", workflow.latenessSeen());
    }

    public static Json of(WorkCentre centre) {
        Json json = Json.of("name", centre.name());
        return centre.isOutside()
                ? json.with("outside", centre.outsideDays() + "d")
                : json.with("machines", centre.machines()).with("hoursPerDay", centre.hoursPerDay());
    }

    private static Json of(Distribution distribution) {
        if (distribution.isExponential()) {
            return Json.of("exponentialMean", distribution.mean());
        }
        Json weights = new Json();
        for (int value = distribution.min(); value <= distribution.max(); value++) {
            if (distribution.weight(value) > 0 || value == distribution.min() || value == distribution.max()) {
                weights.with(Integer.toString(value), distribution.weight(value));
            }
        }
        return Json.of("weights", weights);
    }
}
