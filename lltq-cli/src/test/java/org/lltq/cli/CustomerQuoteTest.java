package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Shop;

/** Quoting for a customer by name, from a synthetic log in which the last orders of Brandt were late. */
class CustomerQuoteTest {
    @TempDir
    static Path folder;

    private static Object[] quote;
    private static Path log;

    @BeforeAll
    static void fit() throws IOException {
        List<String> names = List.of("Acme", "Brandt", "Cole", "Dunn", "Eder");
        Shop calendar = Shop.of(1, 8);
        StringBuilder rows = new StringBuilder("id,customer,requested,promised,delivered,hours\n");
        for (int at = 0; at < 200; at++) {
            LocalDate day = calendar.plusWorkingDays(LocalDate.of(2026, 4, 1), at);
            rows.append("A%d,%s,%s,%s,%s,4\n"
                    .formatted(
                            at,
                            names.get(at % 5),
                            day,
                            calendar.plusWorkingDays(day, 14),
                            calendar.plusWorkingDays(day, at % 5 == 1 && at > 185 ? 16 : 2 + at * 7 % 13)));
        }
        log = Files.writeString(folder.resolve("log.csv"), rows);
        Run.lltq("fit", log, "-o", folder.resolve("shop.yaml")).succeeded();
        quote = new Object[] {
            "quote", folder.resolve("shop.yaml"), "--orders", log, "--on", "2027-02-01", "--size", "4h"
        };
    }

    @Test
    void aFitGivesItsTargetFirstAndHowCustomersLeave() {
        assertThat(Run.lltq("fit", log).succeeded().out().lines().limit(2))
                .anyMatch(line -> line.contains("aim to keep 90%"));
        JsonNode fit = Run.lltq("fit", log, "--json").json();
        assertThat(fit.get("onTimeTarget").asDouble()).isEqualTo(0.9);
        assertThat(fit.at("/leaving/estimate").asDouble())
                .isBetween(
                        fit.at("/leaving/low").asDouble(),
                        fit.at("/leaving/high").asDouble())
                .isPositive();
        assertThat(fit.get("caveats").toString()).contains("assumes that it matters");
        assertThat(Run.lltq("fit", Run.ROOT.resolve("examples/parts-shop/synthetic-orders.csv"), "--json")
                        .json()
                        .get("leaving")
                        .isNull())
                .isTrue();
        assertThat(Run.lltq("fit", log, "--set", "onTimeTarget=0", "--json")
                        .json()
                        .get("onTimeTarget")
                        .asDouble(1))
                .isZero();
    }

    @Test
    void aNameOrNoneGetsADateAndACustomerAtRiskASaferOne() {
        JsonNode anybody = Run.lltq(quote, "--json").json();
        JsonNode brandt = Run.lltq(quote, "--customer", "brandt", "--json").json();
        assertThat(anybody.get("noteCodes").toString()).doesNotContain("customerAtRisk");
        assertThat(brandt.get("noteCodes").toString()).contains("customerAtRisk");
        assertThat(brandt.get("onTimeProbability").asDouble()).isGreaterThanOrEqualTo(0.95);
        Run stranger = Run.lltq(quote, "--customer", "Zeller").succeeded();
        assertThat(stranger.out()).contains("Promise ");
        assertThat(stranger.err()).contains("'Zeller'", "new customer");
    }

    @Test
    void theTablesForExpertsAreBehindAFlag() {
        assertThat(Run.lltq(quote).succeeded().out()).doesNotContain("congestion");
        assertThat(Run.lltq(quote, "--explain").succeeded().out()).contains("congestion");
        assertThat(Run.lltq("fit", log).succeeded().out()).doesNotContain("discountRate");
        assertThat(Run.lltq("fit", log, "--explain").succeeded().out()).contains("discountRate");
    }
}
