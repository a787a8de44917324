package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.OptionalDouble;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.io.LogFiles;
import org.lltq.io.ScenarioFiles;
import org.lltq.shop.Planner;
import org.lltq.shop.Shops;
import org.lltq.shop.orders.BacktestResult;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;

/** A Java program is told what the desk and the command line tell of the same log. */
class SameAnswersIT {
    private static final Path LOG = Run.example("parts-shop/synthetic-orders.csv");
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 4);

    @Test
    void theOrdersAtRiskAndTheMenuAreTheDesks(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("shop.yaml");
        Run.lltq("fit", LOG, "--holidays", "DE-BY", "--penalty", "400/d", "-o", file)
                .succeeded();
        Scenario scenario = ScenarioFiles.read(file);
        Planner planner = Planner.of(scenario)
                .withOrders(LogFiles.read(LOG, scenario.shop().orElseThrow(), warning -> {}));
        Inquiry inquiry = Inquiry.forItem(Item.of("P-119", 50).withAttribute("Material", "bar"))
                .withWish(LocalDate.of(2027, 3, 12));

        try (Served desk = Served.start(file, "--book", folder.resolve("shop.db"), "--import", LOG, "--today", TODAY)) {
            assertThat(planner.atRisk(TODAY))
                    .hasSizeGreaterThan(2)
                    .map(risk -> tuple(
                            risk.order().id(),
                            risk.overdue(),
                            risk.onTimeProbability(),
                            risk.finish(),
                            risk.safeDate()))
                    .containsExactlyElementsOf(desk.get("floor")
                            .get("orders")
                            .valueStream()
                            .filter(order -> order.at("/projection/inDanger").asBoolean())
                            .map(SameAnswersIT::risk)
                            .toList());

            String asked = """
                    {"part": "P-119", "quantity": 50, "attributes": {"Material": "bar"}, "wishedDate": "2027-03-12"}""";
            assertThat(planner.menu(inquiry, TODAY))
                    .hasSizeGreaterThan(3)
                    .map(choice -> tuple(
                            choice.offer().date(),
                            choice.offer().terms().onTimeProbability(),
                            choice.recommended(),
                            choice.surcharge()))
                    .containsExactlyElementsOf(desk.post("inquiries", asked)
                            .get("menu")
                            .valueStream()
                            .map(SameAnswersIT::choice)
                            .toList());
        }
    }

    private static Tuple risk(JsonNode order) {
        JsonNode projection = order.get("projection");
        return tuple(
                order.get("reference").asText(),
                projection.get("risk").asText().equals("overdue"),
                projection.get("onTimeProbability").asDouble(),
                LocalDate.parse(projection.get("finish").asText()),
                LocalDate.parse(projection.get("safeDate").asText()));
    }

    private static Tuple choice(JsonNode choice) {
        JsonNode surcharge = choice.get("surcharge");
        return tuple(
                LocalDate.parse(choice.get("promiseDate").asText()),
                choice.get("onTimeProbability").asDouble(),
                choice.get("recommended").asBoolean(),
                surcharge.isNull() ? OptionalDouble.empty() : OptionalDouble.of(surcharge.asDouble()));
    }

    @Test
    void theBacktestIsTheCommands() {
        Shop shop = Shop.of(1, 8);
        JsonNode typed = Run.answer("backtest", LOG);
        assertThat(Shops.backtest(LogFiles.read(LOG, shop, warning -> {}), shop))
                .isEqualTo(new BacktestResult(
                        typed.get("orders").asInt(),
                        typed.get("skipped").asInt(),
                        typed.get("levels")
                                .valueStream()
                                .map(level -> level(level, "level"))
                                .toList(),
                        typed.optional("ownPromises").map(own -> level(own, "statedChance")),
                        typed.get("deliveriesFollowPromises").asBoolean()));
    }

    private static BacktestResult.Level level(JsonNode dates, String chance) {
        return new BacktestResult.Level(
                dates.get(chance).asDouble(),
                dates.get("coverage").asDouble(),
                dates.get("meanLeadTimeDays").asDouble());
    }
}
