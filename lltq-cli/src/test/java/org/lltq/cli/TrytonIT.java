package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Takes quotations through their lives in a real Tryton, as a user with only the group Sales. Each test goes on from the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TrytonIT {

    private static final LocalDate TODAY = LocalDate.now(ZoneOffset.UTC);

    @TempDir
    static Path folder;

    private static Tryton tryton;

    private Served desk;

    @BeforeAll
    static void needsTryton() throws Exception {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "trytond-admin")));
        assertThat(found || !"true".equals(System.getenv("LLTQ_REQUIRE_TRYTON")))
                .as("Tryton is required, and trytond-admin is not on PATH")
                .isTrue();
        if (!found) {
            System.err.println("SKIPPED: the test against a real Tryton needs trytond on PATH; .ci/run installs it");
        }
        org.junit.jupiter.api.Assumptions.assumeTrue(found, "Tryton is not installed");
        tryton = new Tryton(folder);
        tryton.seed();
        Files.writeString(
                folder.resolve("erp.yaml"),
                "{kind: tryton, url: '" + tryton.url
                        + "', database: shop, user: lltq, writePromises: true, pollSeconds: 3600, products: {BR-100: {setup: 1h, hoursPerPiece: 2}, REPAIR: {hoursPerPiece: 8}}}");
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(tryton).ifPresent(Tryton::close);
    }

    private static Object[] common() {
        return new Object[] {
            Run.example("small-shop.yaml"),
            "--set=shop.timeZone=UTC",
            "--connection",
            folder.resolve("erp.yaml"),
            "--book",
            folder.resolve("shop.db")
        };
    }

    private static JsonNode sync(Object... more) {
        return Run.process(
                        folder,
                        Map.of("LLTQ_ERP_SECRET", Tryton.PASSWORD),
                        Run.LAUNCHER,
                        "sync",
                        common(),
                        "--json",
                        more)
                .json();
    }

    private static Served serve() throws Exception {
        return Served.of("env", "LLTQ_ERP_SECRET=" + Tryton.PASSWORD, Run.LAUNCHER, "serve", common(), "--port=0");
    }

    private JsonNode pass() throws Exception {
        JsonNode erp = desk.post("erp/pass", "");
        assertThat(erp.at("/status/error").textValue()).isNull();
        assertThat(erp.at("/lastPass/problems")).isEmpty();
        return erp.get("lastPass");
    }

    private JsonNode entry(long sale) throws Exception {
        return desk.get("quotes/"
                + desk.get("quotes?reference="
                                + tryton.read("sale.sale", sale, "number").asText())
                        .at("/quotes/0/id"));
    }

    @Test
    @Order(1)
    void aWrittenDateATypedOneALossAWinAndTwoShipments() throws Exception {
        long written = tryton.draft(10);
        long typed = tryton.quotation(Map.of("shipping_date", Tryton.date(TODAY.plusDays(7))), Map.of("quantity", 40));
        long dropped = tryton.draft(1);
        JsonNode check = sync("--check");
        assertThat(check.get("missing").asInt()).as(check.toString()).isZero();
        assertThat(check.toString()).contains("Shop (id 1)", "EUR", "may write", "3 open");
        assertThat(folder.resolve("shop.db")).doesNotExist();

        tryton.press("quote", written);
        JsonNode untouched = tryton.read("sale.sale", dropped, "_timestamp");
        JsonNode first = sync();
        LocalDate early = tryton.promise(written).orElseThrow();
        assertThat(first.get("written").findValuesAsText("promiseDate")).containsExactly(early.toString());
        assertThat(first.at("/typed/0/onTimeProbability").asDouble(1)).isZero();
        assertThat(tryton.read("sale.sale", dropped, "_timestamp"))
                .as("a draft, which may be open in a form")
                .isEqualTo(untouched);
        try (Served served = serve()) {
            desk = served;
            pass();
            tryton.expireSessions(folder);
            tryton.press("draft", written);
            tryton.call("sale.line.write", tryton.read("sale.sale", written, "lines"), Map.of("quantity", 50));
            tryton.press("quote", written);
            tryton.press("cancel", typed);
            tryton.call("sale.sale.delete", List.of(dropped));
            assertThat(pass().get("deleted").asInt()).isEqualTo(1);
            LocalDate promised = tryton.promise(written).orElseThrow();
            assertThat(promised).isAfter(early);
            assertThat(tryton.promise(typed)).hasValue(TODAY.plusDays(7));
            assertThat(entry(typed).get("status").asText()).isEqualTo("lost");
            winAndShip(written, promised, TODAY);
            assertThat(desk.get("quotes").get("quotes")).hasSize(3);
            assertThat(pass().get("read").asInt()).isZero();
        }
        Run.process(folder, Map.of("LLTQ_ERP_SECRET", "not-the-password"), Run.LAUNCHER, "sync", common())
                .refused("refused the password");
    }

    @Test
    @Order(2)
    void yenDozensASisterCompanyADuplicateAServiceAndMaterial() throws Exception {
        long dozens = tryton.quotation(
                Map.of("currency", tryton.yen), Map.of("unit", tryton.dozen, "unit_price", Tryton.decimal(384_000)));
        long sisters = tryton.quotation(Map.of("company", tryton.sister), Map.of());
        long cast = tryton.quotation(Map.of(), Map.of("product", tryton.casting));
        long slow = tryton.quotation(Map.of(), Map.of("product", tryton.slow));
        long later = tryton.quotation(Map.of("sale_date", Tryton.date(TODAY.plusDays(60))), Map.of());
        long repair = tryton.quotation(Map.of(), Map.of("product", tryton.service));
        long manual = tryton.quotation(Map.of("shipment_method", "manual"), Map.of());
        tryton.switchLltqTo(tryton.sister);
        try (Served served = serve()) {
            desk = served;
            pass();
            assertThat(Stream.of("price", "quantity", "sizeHours")
                            .map(entry(dozens)::get)
                            .map(JsonNode::asDouble))
                    .containsExactly(4800.0, 24.0, 49.0);
            assertThat(tryton.promise(sisters)).isEmpty();
            assertThat(tryton.promise(cast).orElseThrow()).isAfter(TODAY.plusDays(27));
            assertThat(tryton.promise(slow).orElseThrow()).isAfterOrEqualTo(TODAY.plusDays(40));
            assertThat(tryton.promise(later).orElseThrow()).isAfterOrEqualTo(TODAY.plusDays(60));

            long copy = tryton.call("sale.sale.copy", List.of(dozens)).get(0).asLong();
            tryton.call("sale.line.write", tryton.read("sale.sale", copy, "lines"), Map.of("quantity", 6));
            assertThat(pass().get("typed")).isEmpty();
            tryton.press("quote", copy);
            pass();
            assertThat(tryton.promise(copy).orElseThrow())
                    .isAfter(tryton.promise(dozens).orElseThrow());

            for (long sale : List.of(repair, manual)) {
                tryton.press("confirm", sale);
                assertThat(tryton.read("sale.sale", sale, "state").asText()).isEqualTo("done");
            }
            pass();
            assertThat(desk.get("state").get("backlogHours").asDouble()).isEqualTo(16 + 5);
        }
    }

    @Test
    @Order(3)
    void aDateOfOursThatHasPassedIsRenewedAndLetsTheSaleBeConfirmed() throws Exception {
        long sale = tryton.draft(1);
        tryton.press("quote", sale);
        sync();
        tryton.age(folder, sale, folder.resolve("shop.db"), TODAY.minusDays(3));
        assertThatThrownBy(() -> tryton.press("confirm", sale)).hasMessageContaining("Shipping Date");
        sync();
        assertThat(tryton.promise(sale).orElseThrow()).isAfterOrEqualTo(TODAY);
        tryton.press("confirm", sale);
    }

    private void winAndShip(long sale, LocalDate promised, LocalDate today) throws Exception {
        tryton.press("confirm", sale);
        pass();
        assertThat(Stream.of("status", "sizeHours", "price", "customerName")
                        .map(entry(sale)::get)
                        .map(JsonNode::asText))
                .containsExactly("won", "101.0", "10000.0", "Acme <b>");
        tryton.ship(sale, 20, today);
        pass();
        assertThat(entry(sale).get("hoursDelivered").asDouble()).isCloseTo(40.4, within(1e-6));
        tryton.call("sale.sale.write", List.of(sale), Map.of("shipping_date", Tryton.date(promised.plusDays(14))));
        tryton.ship(sale, 30, today);
        pass();
        assertThat(Stream.of("status", "deliveredOn", "firstPromiseDate", "promiseDate")
                        .map(entry(sale)::get)
                        .map(JsonNode::asText))
                .containsExactly(
                        "delivered",
                        today.toString(),
                        promised.toString(),
                        promised.plusDays(14).toString());
    }
}
