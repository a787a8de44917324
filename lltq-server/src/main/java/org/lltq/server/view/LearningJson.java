package org.lltq.server.view;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lltq.api.CustomerClass;
import org.lltq.api.ModelEquations;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.report.fit.LeavingView;
import org.lltq.server.book.BookEntry;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.MarketLearning;
import org.lltq.shop.customer.Leaving;
import org.lltq.shop.fit.MarketLearner;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Outcome;

/** What the desk has learned about its customers, from how many quotes, and how its chances of winning turned out. */
public record LearningJson(Desk desk) {
    /** The latest quotes whose stated chances are compared with their outcomes. */
    private static final int MOST_QUOTES = 5000;

    /** The lead times shown, as shares of the usual one. */
    private static final List<Double> LEADS = List.of(0.5, 0.75, 1.0, 1.25, 1.5, 2.0);

    private record Stated(Order order, double chance) {}

    public Json json() {
        Scenario scenario = desk.quoter().scenario();
        Shop shop = scenario.shop().orElseThrow();
        Optional<MarketLearning.Lesson> lesson = desk.market().lesson();
        List<Integer> leads = leads(shop, scenario);
        int quotes = lesson.map(MarketLearning.Lesson::quotes).orElse(0);
        List<Json> customers = new ArrayList<>();
        for (CustomerClass customer : scenario.customers()) {
            int ofClass = lesson.isPresent() ? lesson.get().quotesByClass().get(customers.size()) : 0;
            customers.add(customer(customer, shop, leads).with("quotes", ofClass));
        }
        Optional<Leaving> leaving =
                desk.quoter().ledger().learnedBy(desk.today()).demand().leaving();
        return Json.of("learning", scenario.learning())
                .with("assumed", scenario.learning() && quotes < MarketLearner.FEWEST_QUOTES)
                .with("quotes", quotes)
                .with("won", lesson.map(MarketLearning.Lesson::won).orElse(0))
                .with("through", lesson.map(MarketLearning.Lesson::through))
                .with("changedOn", lesson.flatMap(MarketLearning.Lesson::changedOn))
                .with("marketChangedAround", lesson.flatMap(MarketLearning.Lesson::marketChangedAround))
                .with("problem", desk.market().problem().map(Wording.PAGE::of))
                .with("given", scenario.given())
                .with("onTimeTarget", scenario.onTimeTarget())
                .with("leaving", leaving.map(LeavingView::json))
                .with(
                        "lossAfterLateOrder",
                        leaving.map(found ->
                                Leaving.lossAfterOneLateOrder(found.rate().value())))
                .with("leavingAssumed", leaving.map(Leaving::isAssumed))
                .with(
                        "inquiriesPerWeek",
                        shop.workingDaysPerWeek()
                                / shop.days(scenario.interarrival().mean()))
                .with("leadDays", leads)
                .with("customers", customers)
                .with("months", months());
    }

    private static Json customer(CustomerClass customer, Shop shop, List<Integer> leads) {
        List<Double> chances = leads.stream()
                .map(days -> ModelEquations.standardPatience(customer, shop.units(days)))
                .toList();
        return Json.of("name", customer.name())
                .with("winProbabilities", chances)
                .with("lossPerLateDay", -Math.expm1(-customer.reputationSensitivity() * shop.units(1)));
    }

    private List<Integer> leads(Shop shop, Scenario scenario) {
        double[] quoted = desk.book().before(Long.MAX_VALUE).stream()
                .limit(MOST_QUOTES)
                .map(BookEntry::order)
                .flatMap(order -> order.promised().stream()
                        .map(day -> shop.workingDaysBetween(order.requested().orElseThrow(), day)))
                .mapToDouble(days -> days)
                .sorted()
                .toArray();
        double usual = quoted.length > 0
                ? quoted[quoted.length / 2]
                : shop.days(scenario.leadTime().max()) / 2;
        return LEADS.stream()
                .map(share -> (int) Math.max(1, Math.round(share * Math.max(4, usual))))
                .distinct()
                .toList();
    }

    /** Quotes that are still open are neither won nor lost, and are counted apart. */
    private List<Json> months() {
        LocalDate today = desk.today();
        SortedMap<YearMonth, List<Stated>> byMonth = desk.book().statedWinChances(MOST_QUOTES).entrySet().stream()
                .flatMap(stated -> desk.book().byId(stated.getKey()).stream()
                        .map(entry -> new Stated(entry.orderOn(today), stated.getValue())))
                .filter(stated -> stated.order.outcome() != Outcome.VOID)
                .collect(Collectors.groupingBy(
                        stated -> YearMonth.from(stated.order.requested().orElseThrow()),
                        TreeMap::new,
                        Collectors.toList()));
        return byMonth.entrySet().stream()
                .map(month -> month(month.getKey(), month.getValue()))
                .toList();
    }

    private static Json month(YearMonth month, List<Stated> all) {
        List<Stated> decided = all.stream()
                .filter(stated -> stated.order.outcome() != Outcome.OPEN)
                .toList();
        double won = decided.stream()
                .filter(stated -> stated.order.outcome() == Outcome.WON)
                .count();
        return Json.of("month", month)
                .with("quotes", decided.size())
                .with("open", all.size() - decided.size())
                .with(
                        "statedWinRate",
                        decided.stream().mapToDouble(Stated::chance).average())
                .with("winRate", won / decided.size());
    }
}
