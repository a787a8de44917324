package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.connectors.odoo.OdooStandIn;

/** The installed command, against the stand-in for Odoo. */
class SyncIT {
    private static final Map<String, String> KEYED = Map.of("LLTQ_ERP_SECRET", OdooStandIn.KEY, "LLTQ_DEBUG", "1");
    private static final Path SHOP = Run.example("small-shop.yaml");

    @TempDir
    Path folder;

    private OdooStandIn odoo;

    @BeforeEach
    void start() throws IOException {
        odoo = new OdooStandIn();
        Files.writeString(
                folder.resolve("erp.yaml"),
                "version: 1\nkind: odoo\nurl: " + odoo.url()
                        + "/\ndatabase: shop\nwritePromises: true\npollSeconds: 1\nproducts:\n  default: {hoursPerPiece: 0.5}\n");
    }

    @AfterEach
    void stop() {
        odoo.close();
    }

    private Object[] command(String name) {
        return new Object[] {
            Run.LAUNCHER,
            name,
            SHOP,
            "--connection",
            folder.resolve("erp.yaml"),
            "--book",
            folder.resolve("shop.db"),
            "--today=2027-03-01"
        };
    }

    private Run sync(Object... more) {
        return Run.process(folder, KEYED, command("sync"), more);
    }

    @Test
    void aDryRunShowsWhatAPassThenWritesAndTheHistoryIsReadyToFit() throws IOException {
        odoo.history(400, 400);
        long id = odoo.quotation("NEW", 30);
        JsonNode planned = sync("--dry-run", "--json").json();
        assertThat(folder.resolve("shop.db")).doesNotExist();
        assertThat(odoo.requests).noneMatch(call -> call.endsWith("write"));
        assertThat(planned.get("written").findValuesAsText("reference")).containsExactly("S401");
        Run real = sync("-o", "history.csv").succeeded();
        String date = planned.at("/written/0/promiseDate").asText();
        assertThat(real.out()).contains("401 new", date);
        assertThat(real.err()).contains("default hours", "'NEW'");
        assertThat(odoo.read("sale.order", id).get("commitment_date").asText()).isEqualTo(date + " 11:00:00");
        assertThat(Run.answer("backtest", folder.resolve("history.csv"))
                        .get("orders")
                        .asInt())
                .isGreaterThan(100);
        assertThat(Run.answer("fit", folder.resolve("history.csv"))
                        .at("/rows/quotes")
                        .asInt())
                .isEqualTo(401);
        odoo.requests.clear();
        assertThat(sync("--json").json().get("read").asInt()).isZero();
        assertThat(odoo.requests).hasSizeLessThanOrEqualTo(5);
        odoo.quotation("NEW", 1);
        byte[] before = Files.readAllBytes(folder.resolve("shop.db"));
        assertThat(sync("--dry-run", "--json").json().get("added").asInt()).isEqualTo(1);
        assertThat(folder.resolve("shop.db")).hasBinaryContent(before);
        assertThat(new String(before, StandardCharsets.ISO_8859_1)).doesNotContain(OdooStandIn.KEY);
    }

    @Test
    void aKillBetweenTheErpsWriteAndTheBooksLeavesTheDateLltqsOwn() throws Exception {
        long id = odoo.quotation("A", 10);
        odoo.quotation("A", 10);
        CountDownLatch written = new CountDownLatch(1);
        odoo.intercept((call, body, proceed) -> {
            OdooStandIn.Reply reply = proceed.get();
            if (call.endsWith("write") && written.getCount() > 0) {
                written.countDown();
                new CountDownLatch(1).await();
            }
            return reply;
        });
        ProcessBuilder builder = new ProcessBuilder(Run.words(command("sync")));
        builder.environment().putAll(KEYED);
        Process killed = builder.start();
        assertThat(written.await(2, TimeUnit.MINUTES)).isTrue();
        killed.destroyForcibly().waitFor();
        String first = odoo.read("sale.order", id).get("commitment_date").asText();
        JsonNode next = sync("--json").json();
        assertThat(next.get("added").asInt() + next.get("typed").size()).isZero();
        assertThat(next.get("written").findValuesAsText("reference")).containsExactly("S2");
        odoo.write("sale.order.line", 1, "product_uom_qty", 200);
        sync().succeeded();
        assertThat(odoo.read("sale.order", id).get("commitment_date").asText()).isGreaterThan(first);
    }

    @Test
    void aServedDeskKeepsPollingThroughAFault() throws Exception {
        odoo.intercept((call, body, proceed) -> OdooStandIn.Reply.error(401, "Unauthorized", "Invalid apikey"));
        try (Served desk = Served.of("env", "LLTQ_ERP_SECRET=" + OdooStandIn.KEY, command("serve"), "--port=0")) {
            assertThat(desk.post("erp/pass", "").at("/status/error").asText()).contains("expired");
            CountDownLatch written = new CountDownLatch(1);
            odoo.quotation("A", 10);
            odoo.intercept((call, body, proceed) -> {
                if (call.endsWith("write")) {
                    written.countDown();
                }
                return proceed.get();
            });
            assertThat(written.await(2, TimeUnit.MINUTES)).isTrue();
            assertThat(desk.post("erp/pass", "").at("/status/error").isNull()).isTrue();
        }
    }

    @Test
    void mistakesAreNamed() {
        Run.in(folder, command("sync")).refused("LLTQ_ERP_SECRET");
        Run.process(folder, Map.of("LLTQ_ERP_SECRET", "wrong-key"), command("sync"))
                .refused("API key");
        odoo.intercept((call, body, proceed) -> OdooStandIn.Reply.error(500, "Error", "bearer " + OdooStandIn.KEY));
        Run failed = sync();
        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.err()).contains("Odoo rejected").doesNotContain(OdooStandIn.KEY);
    }

    @Test
    void theManualsConnectorIsDroppedIn() throws IOException {
        Jars.plugin(folder.resolve("plugins/demo.jar"), "Connector", "Demo", Manual.java("java", 1));
        Files.writeString(
                folder.resolve("erp.yaml"),
                Files.readString(folder.resolve("erp.yaml")).replace("odoo", "demo"));
        assertThat(sync("--plugins", "plugins", "--json")
                        .json()
                        .at("/written/0/reference")
                        .asText())
                .isEqualTo("Q-1");
        assertThat(Run.installed("plugins", "--plugins", folder.resolve("plugins"))
                        .succeeded()
                        .out())
                .containsPattern("demo +connector")
                .containsPattern("tryton +connector");
    }
}
