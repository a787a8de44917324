package org.lltq.report.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.CustomerClass;
import org.lltq.api.Distribution;
import org.lltq.api.Overflow;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.promise.InquiryAppraisal;
import org.lltq.shop.promise.OrderLedger;

class ResultViewsTest {
    private static final Scenario SCENARIO = Scenario.builder()
            .shop(Shop.of(8, 8))
            .orderSize(Distribution.weights(Map.of(1, 1, 2, 1)))
            .interarrival(Distribution.exponential(2))
            .backlog(10, Overflow.DECLINE)
            .leadTime(1, 15, 1)
            .reputation(0.5, 2, 1)
            .customer(CustomerClass.named("=cmd")
                    .withBaseWinRate(0.8)
                    .withSensitivities(0.05, 0.2)
                    .withPrices(100, 50))
            .discount(0.99)
            .infiniteHorizon()
            .serviceLevel(0.9)
            .build();
    private static final Solution SOLVED = Engine.create().solve(SCENARIO);

    /** Two days of work behind three, with no slip, from Monday 1 March. */
    private static PromiseView promise() {
        return new PromiseView(InquiryAppraisal.of(
                SOLVED,
                new OrderLedger(SCENARIO).on(LocalDate.of(2027, 3, 1), Map.of("", 24.0)),
                Inquiry.of(Operation.of(16))));
    }

    @Test
    void aPromiseSaysTheSameToAPersonAndAProgram() {
        Node json = Documents.json(promise().json().toString(), "json");
        assertThat(json.get("promiseDate").text()).isEqualTo("2027-03-08");
        assertThat(json.get("risk").text()).isEqualTo("safe");
        assertThat(promise().text())
                .startsWith("Promise Mon 2027-03-08 (5d)")
                .contains(json.get("reason").text().substring(0, 40));
    }

    @Test
    void aWishThatCannotBeMetIsPriced() {
        assertThat(promise().wish(LocalDate.of(2027, 3, 3)).text(true))
                .contains("Meeting 2027-03-03 would", "a chance of 0");
        assertThat(promise().wish(LocalDate.of(2027, 3, 9)).text(true)).contains("already meets");
    }

    @Test
    void aBatchKeepsItsRowsAndStartsNoFormula() {
        BatchView.Answer answered =
                new BatchView.Answer(2, "A", "16h", Optional.of(promise()), Optional.empty(), Optional.empty());
        Optional<Message> mistake = Optional.of(Message.of("rowWithoutSize"));
        BatchView.Answer failed = new BatchView.Answer(3, "B", "x", Optional.empty(), Optional.empty(), mistake);
        String csv = new BatchView(List.of(answered, failed), false).csv();
        assertThat(csv.lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("2,A,'=cmd,16h,5d,2027-03-08,"),
                        row -> assertThat(row).startsWith("3,B,").endsWith("error: no size"));
    }

    @Test
    void aPolicysTableHasEveryState(@TempDir Path folder) throws IOException {
        PolicyTable.writeCsv(folder.resolve("policy.csv"), SOLVED);
        assertThat(Files.readAllLines(folder.resolve("policy.csv")))
                .hasSize(1 + 2 * 11 * 3)
                .anyMatch(row -> row.startsWith("'=cmd,2,3,0,5,"));
    }
}
