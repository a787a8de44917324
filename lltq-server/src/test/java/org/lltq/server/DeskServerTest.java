package org.lltq.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lltq.api.State;
import org.lltq.engine.Engine;

class DeskServerTest extends RunningDesk {
    @Test
    void aReferenceSentAgainGivesTheSameQuoteOrAConflict() throws Exception {
        JsonNode first = call(201, "POST", "quotes", "{'size': '8h', 'customer': 'oem', 'reference': 'RFQ-17'}");
        assertThat(first.get("leadTime").asInt())
                .isEqualTo(SHOP.leadTime(State.of("oem", 2, 0, 0)).orElseThrow());
        call(200, "PATCH", quote("40h"), "{'status': 'won'}");
        restart("2027-03-02");
        assertThat(call(200, "POST", "quotes", "{'size': '1d', 'customer': 'oem', 'reference': 'RFQ-17'}"))
                .isEqualTo(first);
        call(409, "POST", "quotes", "{'size': '9h', 'customer': 'oem', 'reference': 'RFQ-17'}");
    }

    @Test
    void onlyWonOrdersFillTheShopAndAStaleDateWarns() throws Exception {
        String large = quote("40h");
        String small = quote("8h");
        call(200, "POST", "inquiries", "{'size': '8h', 'customer': 'oem'}");
        assertThat(List.of("backlogHours", "openQuotes", "openQuoteHours"))
                .map(state()::get)
                .map(JsonNode::asInt)
                .containsExactly(0, 2, 48);
        assertThat(call(200, "PATCH", large, "{'status': 'won'}").get("warnings"))
                .isEmpty();
        assertThat(call(200, "PATCH", small, "{'status': 'won'}")
                        .at("/warnings/0")
                        .asText())
                .contains("no longer holds", "Tue 9 Mar 2027");
        assertThat(List.of("backlogHours", "lateOrders"))
                .map(state()::get)
                .map(JsonNode::asInt)
                .containsExactly(48, 1);
        call(200, "PATCH", small, "{'status': 'cancelled'}");
        restart("2027-03-03");
        assertThat(List.of("backlogHours", "reputationDays"))
                .map(state()::get)
                .map(JsonNode::asDouble)
                .containsExactly(24.0, 0.0);
    }

    @Test
    void aLateDeliveryMovesReputationByTheModelsRule() throws Exception {
        String order = "quotes/"
                + call(201, "POST", "quotes", "{'size': '8h', 'customer': 'oem', 'promiseDate': '2027-03-12'}")
                        .get("id");
        call(409, "PATCH", order, "{'status': 'delivered'}");
        call(200, "PATCH", order, "{'status': 'won'}");
        call(400, "PATCH", order, "{'status': 'delivered', 'deliveredOn': '2027-02-01'}");
        assertThat(call(200, "PATCH", order, "{'status': 'delivered', 'deliveredOn': '2027-03-16'}")
                        .get("daysLate")
                        .asInt())
                .isEqualTo(2);
        call(200, "PUT", "today", "{'today': '2027-03-16'}");
        assertThat(state().get("reputationDays").asDouble()).isEqualTo(0.15 * 2);
        assertThat(state().get("backlogHours").asDouble()).isZero();
    }

    @Test
    void aCorrectedBacklogDrainsAndGrowsLikeAnyOther() throws Exception {
        call(200, "PATCH", quote("40h"), "{'status': 'won'}");
        assertThat(call(200, "PATCH", "state", "{'backlog': '20h'}")
                        .get("backlogHours")
                        .asInt())
                .isEqualTo(20);
        call(200, "PATCH", quote("8h"), "{'status': 'won'}");
        restart("2027-03-02");
        assertThat(state().get("backlogHours").asInt()).isEqualTo(20);
    }

    @Test
    void aRehearsalsDayMovesOnlyForward() throws Exception {
        call(200, "PATCH", quote("40h"), "{'status': 'won'}");
        assertThat(call(200, "PUT", "today", "{'today': '2027-03-03'}")
                        .get("backlogHours")
                        .asInt())
                .isEqualTo(24);
        call(409, "PUT", "today", "{'today': '2027-03-02'}");
        try (DeskServer byTheClock = DeskServer.start(
                SHOP,
                Engine.create(),
                new DeskServer.Settings(
                        Optional.empty(),
                        "127.0.0.1",
                        0,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        ErpOptions.NONE,
                        OfficeOptions.NONE),
                line -> {})) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(byTheClock.url() + "/api/today"))
                    .PUT(HttpRequest.BodyPublishers.ofString("{\"today\": \"2099-01-01\"}"))
                    .build();
            assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("--today");
        }
    }

    @Test
    void pagesCoverEveryQuoteOnce() throws Exception {
        for (int i = 0; i < 5; i++) {
            quote("4h");
        }
        JsonNode first = call(200, "GET", "quotes?limit=3&status=open", "");
        JsonNode second = call(200, "GET", "quotes?limit=3&before=" + first.get("next"), "");
        assertThat(Stream.of(first, second).flatMap(page -> page.findValuesAsText("id").stream()))
                .containsExactly("5", "4", "3", "2", "1");
        assertThat(second.get("next").isNull()).isTrue();
    }

    @Test
    void referencesStayTextThroughTheBookTheExportAndAnImport() throws Exception {
        List<String> references = List.of(
                "<img src=x onerror=alert(1)>", "x'); DROP TABLE quotes; --", "=HYPERLINK(\"x\",1)", "@Müller; +1");
        for (String reference : references) {
            assertThat(send(
                                    "POST",
                                    "/api/quotes",
                                    JSON.writeValueAsString(
                                            Map.of("size", "8h", "customer", "oem", "reference", reference)))
                            .statusCode())
                    .isEqualTo(201);
        }
        call(200, "PATCH", quote("12h"), "{'status': 'won'}");
        String export = send("GET", "/api/export", "").body();
        assertThat(export).contains("\n\"'=HYPERLINK(\"\"x\"\",1)\",", "\n\"'@Müller; +1\",");
        assertThat(JSON.readTree(send("POST", "/api/import", export).body())
                        .get("imported")
                        .asInt())
                .isZero();
        assertThat(send("POST", "/api/import", export.lines().findFirst().orElseThrow())
                        .body())
                .contains("no rows")
                .doesNotContain("imported");
        server.close();
        server = start("other.db", "127.0.0.1", null, "2027-03-01");
        assertThat(JSON.readTree(send("POST", "/api/import", export).body())
                        .get("imported")
                        .asInt())
                .isEqualTo(5);
        assertThat(call(200, "GET", "quotes", "").findValuesAsText("reference")).containsAll(references);
        assertThat(send("GET", "/api/export", "").body()).isEqualTo(export);
        assertThat(state().get("backlogHours").asInt()).isEqualTo(12);
    }

    @Test
    void everyFailureIsAProblemDocument() throws Exception {
        assertThat(call(400, "POST", "quotes", "{'size': 8, 'customer': 'oem'}")
                        .get("detail")
                        .asText())
                .contains("hours or days");
        assertThat(call(400, "POST", "quotes", "{'sise': '8h'}").get("detail").asText())
                .contains("Did you mean 'size'?");
        for (String body : List.of(
                "",
                "[]",
                "{",
                "{'size': '0h'}",
                "{'size': '-1h'}",
                "{'size': '1e30h'}",
                "{'size': '8h'}",
                "{'size': '8h', 'customer': 'oem', 'price': -1}",
                "{'operations': [], 'customer': 'oem'}",
                "{'operations': [{'size': '1h'}], 'customer': 'oem'}",
                "{'size': '1h', 'operations': [{'workCentre': 'a', 'size': '1h'}], 'customer': 'oem'}",
                "{'size': '8h', 'customer': 'oem', 'promiseDate': '2027-03-06'}")) {
            call(400, "POST", "quotes", body);
        }
        call(400, "GET", "quotes?limit=501", "");
        call(404, "GET", "quotes/9", "");
        call(404, "GET", "nothing", "");
        call(405, "DELETE", "quotes/1", "");
        call(413, "POST", "inquiries", " ".repeat(70_000));
        call(431, "GET", "state", "", "X-Long", "x".repeat(20_000));
        call(413, "POST", "what-if", "{'set': {'reputation.step': 0.00001}}");
        call(400, "POST", "what-if", "{'set': {'shop.holidays': 'x.ics'}}");
        assertThat(state().get("openQuotes").asInt()).isZero();
    }

    @Test
    void aWhatIfStandsBesideTheCurrentPolicy() throws Exception {
        JsonNode result = call(200, "POST", "what-if", "{'scale': {'revenue': 2, 'penalty': 2}}");
        assertThat(result.at("/changed/profitPerArrival").asDouble())
                .isCloseTo(2 * result.at("/current/profitPerArrival").asDouble(), within(1e-6));
        assertThat(result.at("/changed/heatMap")).isEqualTo(result.at("/current/heatMap"));
        assertThat(call(200, "POST", "what-if", "{'set': {'serviceLevel': 1}, 'scale': {'demand': 1.5}}")
                        .at("/changed/onTimeRate")
                        .asDouble())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void otherSitesAndOtherNamesAreRefused() throws Exception {
        call(403, "POST", "quotes", "{'size': '8h', 'customer': 'oem'}", "Origin", "http://shop.example");
        call(200, "GET", "state", "", "Origin", server.url());
        assertThat(statusUnder("Host: localhost.example")).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, https://localhost:8443, , 200",
        "localhost, https://localhost:8443, same-origin, 200",
        "localhost, https://localhost:8443, same-site, 403",
        "localhost, https://localhost.example:8443, , 403",
        "localhost:8080, http://localhost:8081, , 403"
    })
    void aProxyMayDropThePortOfTheHost(String host, String origin, String site, int status) throws Exception {
        assertThat(statusUnder("Host: " + host + "\r\nOrigin: " + origin
                        + (site == null ? "" : "\r\nSec-Fetch-Site: " + site)))
                .isEqualTo(status);
    }

    /** Java's own client would not send another Host. */
    private int statusUnder(String headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/state HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ")[1]);
        }
    }

    @Test
    void aTokenGuardsTheBookButNotThePage() throws Exception {
        assertThatThrownBy(() -> start("open.db", "0.0.0.0", null, "2027-03-01"))
                .hasMessageContaining("needs a token");
        server.close();
        server = start("shop?.db", "127.0.0.1", "secret", "2027-03-01");
        for (Map.Entry<String, JsonNode> path : Contract.DOCUMENT.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                call(
                        path.getKey().endsWith("health") ? 200 : 401,
                        operation.getKey().toUpperCase(Locale.ROOT),
                        path.getKey().substring("/api/".length()).replace("{id}", "1"),
                        "");
            }
        }
        call(401, "GET", "export", "", "Authorization", "Bearer secre");
        call(200, "GET", "state", "", "Authorization", "Bearer secret");
        call(200, "GET", "health", "");
        assertThat(send("GET", "/", "").body()).contains("app.js");
        assertThat(send("GET", "/app.js", "").body()).contains("token-form");
    }

    @Test
    void aBookInUseOrNewerOrForeignIsRefusedUntouched() throws Exception {
        assertThatThrownBy(() -> start("shop?.db", "127.0.0.1", null, "2027-03-01"))
                .hasMessageContaining("in use by another server");
        byte[] newer = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("shop?.db")))
                .putInt(60, 6)
                .array();
        Files.write(folder.resolve("newer.db"), newer);
        assertThatThrownBy(() -> start("newer.db", "127.0.0.1", null, "2027-03-01"))
                .hasMessageContaining("version 6");
        assertThat(folder.resolve("newer.db")).hasBinaryContent(newer);
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> start("notes.txt", "127.0.0.1", null, "2027-03-01"))
                .hasMessageContaining("not an lltq order book");
    }
}
