package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes quotations through their lives in a real Tryton. */
class TrytonIT {
    @TempDir
    Path folder;

    private Served desk;

    @BeforeAll
    static void needsTryton() {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "trytond-admin")));
        assertThat(found || !"true".equals(System.getenv("LLTQ_REQUIRE_TRYTON")))
                .as("Tryton is required, and trytond-admin is not on PATH")
                .isTrue();
        if (!found) {
            System.err.println("SKIPPED: the test against a real Tryton needs trytond on PATH; .ci/run installs it");
        }
        org.junit.jupiter.api.Assumptions.assumeTrue(found, "Tryton is not installed");
    }

    private JsonNode pass() throws Exception {
        JsonNode erp = Run.parse(desk.send("POST", "erp/pass", "").body());
        assertThat(erp.at("/status/error").textValue()).isNull();
        assertThat(erp.at("/lastPass/problems")).isEmpty();
        return erp.get("lastPass");
    }

    private JsonNode entry(Tryton tryton, long sale) throws Exception {
        return desk.get("quotes/"
                + desk.get("quotes?reference="
                                + tryton.read("sale.sale", sale, "number").asText())
                        .at("/quotes/0/id"));
    }

    @Test
    void aWrittenDateATypedOneALossAWinAndTwoShipments() throws Exception {
        try (Tryton tryton = new Tryton(folder)) {
            tryton.seed();
            LocalDate today = LocalDate.now(ZoneOffset.UTC);
            Path connection = Files.writeString(
                    folder.resolve("erp.yaml"),
                    "kind: tryton\nurl: " + tryton.url
                            + "\ndatabase: shop\nuser: admin\nwritePromises: true\npollSeconds: 3600\nproducts: {BR-100: {setup: 1h, hoursPerPiece: 2}}\n");
            Object[] common = {
                Run.ROOT.resolve("examples/small-shop.yaml"),
                "--set=shop.timeZone=UTC",
                "--connection",
                connection,
                "--book",
                folder.resolve("shop.db")
            };
            Path lltq = Run.INSTALLATION.resolve("bin/lltq");
            long written = tryton.draft(10);
            long typed = tryton.draft(40);
            long dropped = tryton.draft(1);
            tryton.call("sale.sale.write", List.of(typed), Map.of("shipping_date", Tryton.date(today.plusDays(7))));
            tryton.press("quote", typed);
            JsonNode first = Run.process(
                            folder, Map.of("LLTQ_ERP_SECRET", Tryton.PASSWORD), lltq, "sync", common, "--json")
                    .json();
            LocalDate early = tryton.promise(written).orElseThrow();
            assertThat(first.at("/written/0/promiseDate").asText()).isEqualTo(early.toString());
            assertThat(first.at("/typed/0/onTimeProbability").asDouble(1)).isZero();
            try (Served served =
                    Served.of("env", "LLTQ_ERP_SECRET=" + Tryton.PASSWORD, lltq, "serve", common, "--port=0")) {
                desk = served;
                pass();
                tryton.expireSessions(folder);
                tryton.call("sale.line.write", tryton.read("sale.sale", written, "lines"), Map.of("quantity", 50));
                tryton.press("quote", written);
                tryton.press("cancel", typed);
                tryton.call("sale.sale.delete", List.of(dropped));
                assertThat(pass().get("deleted").asInt()).isEqualTo(1);
                LocalDate promised = tryton.promise(written).orElseThrow();
                assertThat(promised).isAfter(early);
                assertThat(tryton.promise(typed)).hasValue(today.plusDays(7));
                assertThat(entry(tryton, typed).get("status").asText()).isEqualTo("lost");
                winAndShip(tryton, written, promised, today);
                assertThat(desk.get("quotes").get("quotes")).hasSize(3);
                assertThat(pass().get("read").asInt()).isZero();
            }
            Run.process(folder, Map.of("LLTQ_ERP_SECRET", "not-the-password"), lltq, "sync", common)
                    .refused("refused the password");
        }
    }

    private void winAndShip(Tryton tryton, long sale, LocalDate promised, LocalDate today) throws Exception {
        tryton.press("confirm", sale);
        pass();
        assertThat(Stream.of("status", "sizeHours", "price", "customerName")
                        .map(entry(tryton, sale)::get)
                        .map(JsonNode::asText))
                .containsExactly("won", "101.0", "10000.0", "Acme <b>");
        tryton.ship(sale, 20, today);
        pass();
        assertThat(entry(tryton, sale).get("hoursDelivered").asDouble()).isCloseTo(40.4, within(1e-6));
        tryton.call("sale.sale.write", List.of(sale), Map.of("shipping_date", Tryton.date(promised.plusDays(14))));
        tryton.ship(sale, 30, today);
        pass();
        assertThat(Stream.of("status", "deliveredOn", "firstPromiseDate", "promiseDate")
                        .map(entry(tryton, sale)::get)
                        .map(JsonNode::asText))
                .containsExactly(
                        "delivered",
                        today.toString(),
                        promised.toString(),
                        promised.plusDays(14).toString());
    }
}
