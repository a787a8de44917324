package org.lltq.io.scenario;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.HolidaySource;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.WorkCentre;
import org.lltq.api.Workflow;
import org.lltq.api.WorkingHours;
import org.lltq.io.calendar.Holidays;
import org.lltq.io.text.Json;
import org.lltq.io.text.UserText;

/** Writes a scenario as a self-contained document in model units, which parses back to an equal scenario. */
public final class ScenarioJson {
    private ScenarioJson() {}

    public static Json of(Scenario scenario) {

        List<Json> customers =
                scenario.customers().stream().map(ScenarioJson::of).toList();
        Json json = Json.of("version", version(scenario))
                .with("name", scenario.name())
                .with("orderSize", of(scenario.orderSize()))
                .with("interarrival", of(scenario.interarrival()))
                .with("slip", of(scenario.slip()))
                .with("backlog", scenario.backlog())
                .with("leadTime", scenario.leadTime())
                .with("reputation", scenario.reputation())
                .with("customers", customers)
                .with(
                        scenario.discountRate().isPresent() ? "discountRate" : "discount",
                        scenario.discountRate().orElse(scenario.discount()))
                .with("horizon", scenario.horizon().isPresent() ? scenario.horizon() : "infinite")
                .with("serviceLevel", scenario.serviceLevel())
                .with("mayDecline", scenario.mayDecline())
                .with("dynamics", scenario.dynamics());
        if (!scenario.model().equals(Scenario.STANDARD_MODEL)) {
            json.with("model", scenario.model());
        }
        if (scenario.hasPrices()) {
            json.with("prices", scenario.prices());
        }
        if (scenario.onTimeTarget() > 0) {
            json.with("onTimeTarget", scenario.onTimeTarget());
        }
        if (scenario.learning()) {
            json.with("learning", true).with("given", scenario.given());
        }
        if (!scenario.log().isEmpty()) {
            json.with("log", scenario.log());
        }
        return scenario.shop().isPresent()
                ? json.with("shop", of(scenario.shop().get()))
                : json;
    }

    /** Returns the oldest format that holds the scenario, so that an older release reads whatever it can. */
    public static int version(Scenario scenario) {
        if (scenario.onTimeTarget() > 0
                || scenario.hasPrices()
                || scenario.shop().stream()
                        .flatMap(shop -> shop.workflow().workCentres().stream())
                        .anyMatch(centre -> !centre.hoursByWeekday().isEmpty())
                || scenario.customers().stream()
                        .anyMatch(each ->
                                each.priceSensitivity() > 0 || each.orderSize().isPresent())) {
            return 4;
        }
        if (scenario.learning()
                || scenario.shop().stream()
                        .flatMap(shop -> shop.workingHours().exceptions().stream())
                        .anyMatch(change -> !isOfHours(change))
                || Stream.of("attributes", "delivered", "rows").anyMatch(scenario.log()::containsKey)
                || scenario.log().getOrDefault("map", List.of()).stream()
                        .anyMatch(column -> column.matches("(?is)(part|quantity|materialDate)=.*"))) {
            return 3;
        }
        if (scenario.customers().stream().anyMatch(each -> each.winCurve().isPresent() || each.margin() != 1)) {
            return 2;
        }
        return !scenario.log().isEmpty()
                        || !scenario.model().equals(Scenario.STANDARD_MODEL)
                        || scenario.shop().isPresent()
                                && !beyondVersionOne(scenario.shop().get()).isEmpty()
                ? 2
                : 1;
    }

    private static Json of(CustomerClass customer) {
        Json json = Json.of(customer).without("orderSize");
        customer.orderSize().ifPresent(sizes -> json.with("orderSize", of(sizes)));
        if (customer.winCurve().isEmpty()) {
            json.without("winCurve");
        }
        if (customer.priceSensitivity() == 0) {
            json.without("priceSensitivity");
        }
        return customer.margin() == 1 ? json.without("margin") : json;
    }

    public static Json of(Shop shop) {

        Json json = Json.of("hoursPerUnit", shop.hoursPerUnit())
                .with("hoursPerDay", shop.hoursPerDay())
                .with("workdays", workdays(shop))
                .with("holidays", shop.holidays())
                .with("timeZone", shop.timeZone());
        return json.withAll(beyondVersionOne(shop));
    }

    public static List<String> workdays(Shop shop) {
        return shop.workdays().stream().map(ScenarioJson::name).toList();
    }

    public static Json byWeekday(Map<DayOfWeek, Double> hours) {
        Json json = new Json();
        hours.forEach((day, each) -> json.with(name(day), each));
        return json;
    }

    private static String name(DayOfWeek day) {
        return UserText.key(day).substring(0, 3);
    }

    private static Json beyondVersionOne(Shop shop) {
        Json json = shop.workflow().equals(Workflow.PLAIN) ? new Json() : of(shop.workflow());
        return json.withAll(calendar(shop.workingHours(), shop.holidaySources()));
    }

    /** Returns {@code hoursByWeekday}, {@code exceptions} and {@code holidaySources}, leaving out any that is empty. */
    public static Json calendar(WorkingHours hours, List<HolidaySource> sources) {
        List<Json> exceptions =
                hours.exceptions().stream().map(ScenarioJson::of).toList();
        Json json = hours.byWeekday().isEmpty() ? new Json() : Json.of("hoursByWeekday", byWeekday(hours.byWeekday()));
        return json.with("exceptions", exceptions)
                .with("holidaySources", sources)
                .sparse();
    }

    public static Json of(WorkingHours.Change change) {
        Json json = Json.of("date", change.from() + (change.to().equals(change.from()) ? "" : ".." + change.to()));
        change.workCentre().ifPresent(centre -> json.with("workCentre", centre));
        change.machines().ifPresent(machines -> json.with("machines", machines));
        change.daysLate().ifPresent(days -> json.with("daysLate", days));
        return isOfHours(change) ? json.with("hours", change.hours()) : json;
    }

    private static boolean isOfHours(WorkingHours.Change change) {
        return change.machines().isEmpty() && change.daysLate().isEmpty();
    }

    /** Returns the public holidays that a source stands for, unless it is a file. */
    public static Optional<Holidays> region(HolidaySource source) {
        return CalendarParser.region(source.name());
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

    private static Json of(WorkCentre centre) {
        Json json = Json.of("name", centre.name());
        if (centre.isOutside()) {
            return json.with("outside", centre.outsideDays() + "d");
        }
        json.with("machines", centre.machines()).with("hoursPerDay", centre.hoursPerDay());
        return centre.hoursByWeekday().isEmpty()
                ? json
                : json.with("hoursByWeekday", byWeekday(centre.hoursByWeekday()));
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
