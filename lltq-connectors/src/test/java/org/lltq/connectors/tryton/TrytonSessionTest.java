package org.lltq.connectors.tryton;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lltq.api.erp.Changes;
import org.lltq.api.erp.Connection;
import org.lltq.api.erp.SalesOrder;
import org.lltq.connectors.JsonHttp;

/** Against canned answers, for what Tryton 6.0 does not do. The command line's tests run a real one. */
class TrytonSessionTest {
    private static final String DAY = "{'__class__': 'date', 'year': 2027, 'month': 3, 'day': DAY}";

    private final Map<String, String> answers = new HashMap<>(Map.of(
            "common.db.login", "[2, 'session', null]",
            "model.res.user.get_preferences", "{'company': 1, 'companies': [1]}",
            "model.company.company.search_read",
                    "[{'id': 1, 'rec_name': 'Shop', 'currency.': {'id': 1, 'code': 'EUR'}}]",
            "model.sale.sale.search_count", "1",
            "model.sale.sale.fields_get", "{'quotation_expire': {}}",
            "model.product.product.fields_get", "{}"));
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String method = JsonHttp.JSON
                    .readTree(exchange.getRequestBody())
                    .get("method")
                    .asText();
            byte[] body = ("{'result': " + answers.getOrDefault(method, "[]") + "}")
                    .replace('\'', '"')
                    .getBytes(UTF_8);
            boolean found = exchange.getRequestURI().getPath().equals("/shop/rpc/");
            exchange.sendResponseHeaders(found ? 200 : 405, found ? body.length : -1);
            exchange.getResponseBody().write(found ? body : new byte[0]);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static String day(int ofMarch) {
        return DAY.replace("DAY", "" + ofMarch);
    }

    private Changes read(String database, String sale) {
        answers.put(
                "model.sale.sale.search_read",
                "[{'id': 1, 'create_date': " + day(1) + ", 'untaxed_amount': {'decimal': '900'}, " + sale + "}]");
        return new TrytonConnector()
                .open(new Connection(
                        URI.create("http://127.0.0.1:" + server.getAddress().getPort()),
                        database,
                        "lltq",
                        "secret",
                        ZoneOffset.UTC,
                        Duration.ofSeconds(20)))
                .changes("", Set.of(), Set.of());
    }

    @Test
    void trytonEightIsReachedAndItsExpiryRead() {
        SalesOrder sale = read("shop", "'state': 'quotation', 'currency': 1, 'quotation_expire': " + day(20))
                .orders()
                .get(0);
        assertThat(sale.dates().validUntil()).hasValue(LocalDate.of(2027, 3, 20));
        assertThat(sale.price()).hasValue(900);
        assertThatThrownBy(() -> read("other", "'state': 'draft'")).hasMessageContaining("no Tryton database 'other'");
    }

    @Test
    void aCurrencyWithoutARateGivesNoPrice() {
        Changes changes = read("shop", "'state': 'quotation', 'currency': 2");
        assertThat(changes.orders().get(0).price()).isEmpty();
        assertThat(changes.warnings()).singleElement().asString().contains("no rate to EUR");
    }

    @Test
    void aReturnOnTheSameSaleDoesNotKeepItInWork() {
        String goods = "{'type': 'line', 'product.': {'code': 'A', 'type': 'goods'}, 'quantity': ";
        SalesOrder sale = read(
                        "shop",
                        "'state': 'processing', 'shipment_state': 'waiting', 'lines.': [" + goods
                                + "5, 'moves.': [{'state': 'done', 'internal_quantity': 5}]}, " + goods + "-1}]")
                .orders()
                .get(0);
        assertThat(sale.stage()).isEqualTo(SalesOrder.Stage.DELIVERED);
        assertThat(sale.lines()).hasSize(1);
    }
}
