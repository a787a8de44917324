package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows a choice of prices through every command. */
class PricesCommandsTest {
    private static final Path GRID = Run.REFERENCE.resolve("priced/paper-grid.json");
    private static final Object[] LAST_CUSTOMER = {
        GRID, Run.set("horizon=1", "customers.penalty=10", "customers.priceSensitivity=0.8333333")
    };

    @TempDir
    Path folder;

    @Test
    void theTableHasAColumnOfPricesOnlyWhereTheyCanBeChosen() throws IOException {
        Path table = folder.resolve("table.csv");
        Run.lltq("solve", GRID, "--table", table).succeeded();
        List<String> lines = Files.readAllLines(table);
        assertThat(lines.get(0)).isEqualTo("customer,orderSize,backlog,reputation,leadTime,value,priceFactor");
        assertThat(lines).anyMatch(line -> line.matches("all,1,8,6.5,9,18.507549\\d*,0.8"));
        Run.lltq("solve", LAST_CUSTOMER, "--set", "prices=[1]", "--table", table)
                .succeeded();
        assertThat(table).content().startsWith("customer,orderSize,backlog,reputation,leadTime,value\n");
    }

    /** The last customer's best price is 1/k. */
    @Test
    void aQuoteNamesItsPriceAndSaysWhy() throws IOException {
        assertThat(Run.printed("quote", LAST_CUSTOMER, Run.state(8, 0, 0)))
                .contains(
                        "Quote a lead time of 8 at 120% of the list price",
                        "A lower price would", "A higher price would", "8 at 140%");
        Path sheet = Files.writeString(folder.resolve("requests.csv"), "id,size,backlog,reputation\nA,8,0,0\n");
        assertThat(Run.printed("quote", LAST_CUSTOMER, "--batch", sheet).lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith(",priceFactor"),
                        line -> assertThat(line).endsWith(",1.2"));
    }

    @Test
    void aDatedQuoteIsTheModelsOwn() {
        Object[] keen = {GRID, "--set", "customers.priceSensitivity=0.8"};
        Object[] shop = {keen, "--set", "shop={hoursPerUnit: 8, hoursPerDay: 8}", "--on", "2027-03-01"};
        Set<Double> prices = new HashSet<>();
        for (int reputation : new int[] {0, 6}) {
            JsonNode inUnits = Run.answer("quote", keen, Run.state(5, 8, reputation));
            JsonNode dated = Run.answer("quote", shop, Run.state("5d", "8d", reputation + "d"));

            assertThat(dated.get("priceFactor")).isEqualTo(inUnits.get("priceFactor"));
            assertThat(dated.get("leadTime")).isEqualTo(inUnits.get("leadTime"));
            assertThat(dated.get("gain").asDouble())
                    .isCloseTo(inUnits.get("gain").asDouble(), within(1e-9));
            prices.add(dated.get("priceFactor").asDouble());
        }
        assertThat(prices).hasSize(2);
    }

    @Test
    void scoresShowTheMeanPrice() {
        JsonNode policies =
                Run.answer("compare", GRID, "--set", "reputation.step=1").get("policies");

        for (JsonNode policy : policies) {
            boolean solved = List.of("optimal", "blind", "myopic")
                    .contains(policy.get("name").asText());
            assertThat(Math.abs(policy.get("meanPriceFactor").asDouble() - 1) > 1e-9)
                    .as(policy.toString())
                    .isEqualTo(solved);
        }
        assertThat(Run.printed("simulate", GRID, "--runs", 5)).contains("\n  price");
    }

    @Test
    void aStudyRegressesThePriceToo() throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "base: " + GRID + "\nheuristics: []\nfactors: {prices: [[0.9], [1.3]], horizon: [2]}");
        for (int run = 0; run < 2; run++) {
            JsonNode price =
                    Run.answer("study", study, "-o", folder.resolve("out")).at("/priceRegression/coefficients");

            assertThat(price.get("intercept").asDouble()).isCloseTo(0.9, within(1e-9));
            assertThat(price.get("prices=[1.3]").asDouble()).isCloseTo(0.4, within(1e-9));
            assertThat(price.get("T").asDouble()).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void aDeskAndAFitRefusePrices() {
        Path book = folder.resolve("shop.db");

        Run.lltq("serve", GRID, "--book", book).refused("has prices", "remove prices");
        Run.lltq("fit", Run.example("parts-shop/synthetic-orders.csv"), "--set", "prices=[1, 1.2]")
                .refused("prices", "add it to the fitted scenario");
        assertThat(book).doesNotExist();
    }
}
