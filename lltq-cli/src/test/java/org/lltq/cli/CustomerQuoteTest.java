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
        assertThat(Run.printed("fit", log).lines().limit(2)).anyMatch(line -> line.contains("aim to keep 90%"));
        JsonNode fit = Run.answer("fit", log);
        assertThat(fit.get("onTimeTarget").asDouble()).isEqualTo(0.9);
        assertThat(fit.at("/leaving/estimate").asDouble())
                .isBetween(
                        fit.at("/leaving/low").asDouble(),
                        fit.at("/leaving/high").asDouble())
                .isPositive();
        assertThat(fit.get("caveats").toString()).contains("assumes that it matters");
        assertThat(Run.answer("fit", Run.example("parts-shop/synthetic-orders.csv"))
                        .get("leaving")
                        .isNull())
                .isTrue();
        assertThat(Run.answer("fit", log, "--set", "onTimeTarget=0")
                        .get("onTimeTarget")
                        .asDouble(1))
                .isZero();
    }

    @Test
    void aNameOrNoneGetsADateAndACustomerAtRiskASaferOne() {
        JsonNode anybody = Run.answer(quote);
        JsonNode brandt = Run.answer(quote, "--customer", "brandt");
        assertThat(anybody.get("noteCodes").toString()).doesNotContain("customerAtRisk");
        assertThat(brandt.get("noteCodes").toString()).contains("customerAtRisk");
        assertThat(brandt.get("onTimeProbability").asDouble()).isGreaterThanOrEqualTo(0.95);
        Run stranger = Run.lltq(quote, "--customer", "Zeller").succeeded();
        assertThat(stranger.out()).contains("Promise ");
        assertThat(stranger.err()).contains("'Zeller'", "new customer");
    }

    @Test
    void theTablesForExpertsAreBehindAFlag() {
        assertThat(Run.printed(quote)).doesNotContain("congestion");
        assertThat(Run.printed(quote, "--explain")).contains("congestion");
        assertThat(Run.printed("fit", log)).doesNotContain("discountRate");
        assertThat(Run.printed("fit", log, "--explain")).contains("discountRate");
    }
}
