package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lltq.api.Shop;
import org.lltq.engine.Engine;

/** Five customers order in turn, one each working day. Brandt's last three orders went out late, and Brandt has not ordered since. */
class CustomersAtRiskTest extends RunningDesk {
    private static final List<String> NAMES = List.of("Acme", "Brandt", "Cole", "Dunn", "Eder");

    @Override
    DeskServer start(String book, String host, String token, String today) {
        return DeskServer.open(Engine.create(), settings(book, host, token, today), System.out::println);
    }

    @BeforeEach
    void setUp() throws Exception {
        Shop calendar = Shop.of(1, 8);
        Random random = new Random(1);
        StringBuilder log = new StringBuilder("id,customer,requested,promised,delivered,size,price\n");
        for (int at = 0; at < 240; at++) {
            LocalDate day = calendar.plusWorkingDays(LocalDate.parse("2026-03-02"), at);
            boolean brandt = at % 5 == 1;
            if (!brandt || at < 215) {
                log.append(String.join(
                        ",",
                        "A" + at,
                        NAMES.get(at % 5),
                        day.toString(),
                        calendar.plusWorkingDays(day, 14).toString(),
                        calendar.plusWorkingDays(day, brandt && at > 200 ? 16 : 2 + random.nextInt(13))
                                .toString(),
                        "4",
                        "500\n"));
            }
        }
        String upload = post("uploads", log.toString()).get("upload").asText();
        assertThat(call(200, "PUT", "settings?preview=true&upload=" + upload, "{'settings': {}}")
                        .get("onTimeTarget")
                        .asDouble())
                .isEqualTo(0.9);
        call(200, "PUT", "settings?upload=" + upload, "{'settings': {}}");
    }

    private JsonNode ask(String name) throws Exception {
        return post("inquiries", "{'size': '4h', 'customerName': '" + name + "'}");
    }

    @Test
    void theyAreListedAndGetANoteAndASaferDate() throws Exception {
        JsonNode listed = get("customers?atRisk=true");
        assertThat(listed.get("total").asInt()).isOne();
        JsonNode brandt = listed.at("/customers/0");
        assertThat(brandt.get("name").asText()).isEqualTo("Brandt");
        assertThat(brandt.get("lastOrderOn").asText()).isEqualTo("2026-12-22");
        assertThat(brandt.get("daysBetweenOrders").asDouble()).isEqualTo(5);
        assertThat(brandt.get("revenueLastYear").asDouble()).isEqualTo(43 * 500);
        assertThat(brandt.get("promisesKept").asInt()).isEqualTo(40);
        assertThat(get("customers?q=acme").at("/customers/0/atRisk").asBoolean(true))
                .isFalse();

        assertThat(ask("brandt").get("noteCodes").toString()).contains("customerAtRisk");
        assertThat(ask("Brandt").get("onTimeProbability").asDouble()).isGreaterThanOrEqualTo(0.95);
        assertThat(ask("Acme").get("noteCodes").toString()).doesNotContain("customerAtRisk");
        assertThat(ask("Acme").get("workingDays").asInt())
                .isLessThan(ask("Brandt").get("workingDays").asInt());
        assertThat(get("learning").at("/leaving/estimate").asDouble()).isGreaterThan(1);
    }

    @Test
    void aCustomersOwnServiceLevelHoldsForThemAloneAndIsKept() throws Exception {
        JsonNode others = ask("Cole").get("promiseDate");
        call(200, "PUT", "customers", "{'name': 'Acme', 'serviceLevel': 0.99}");
        restart("2027-03-01");
        assertThat(get("customers?q=acme").at("/customers/0/serviceLevel").asDouble())
                .isEqualTo(0.99);
        assertThat(ask("Acme").get("onTimeProbability").asDouble()).isGreaterThanOrEqualTo(0.99);
        assertThat(ask("Acme").get("reason").asText()).contains("this customer's service level");
        assertThat(ask("Cole").get("promiseDate")).isEqualTo(others);
        assertThat(call(400, "PUT", "customers", "{'name': 'Acme', 'serviceLevel': 95}")
                        .get("detail")
                        .asText())
                .contains("serviceLevel");
    }

    @Test
    void theTargetCanBeChangedAndSwitchedOff() throws Exception {
        call(200, "PUT", "settings", "{'settings': {'onTimeTarget': 0.99}}");
        assertThat(ask("Acme").get("onTimeProbability").asDouble()).isGreaterThanOrEqualTo(0.99);
        call(200, "PUT", "settings", "{'settings': {'onTimeTarget': 0}}");
        assertThat(state().get("onTimeTarget").asDouble(1)).isZero();
    }
}
