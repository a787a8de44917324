package org.lltq.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.Socket;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpenQuoteTest extends RunningDesk {
    @Test
    void itShowsItsChanceAsOfTodayAndTakesAFreshDate() throws Exception {
        String order = quote("16h");
        JsonNode first = get(order);
        assertThat(first.at("/today/onTimeProbability")).isEqualTo(first.get("statedOnTimeProbability"));
        won("80h");
        JsonNode today = get(order).get("today");
        assertThat(today.get("onTimeProbability").asDouble()).isZero();
        JsonNode fresh = patch(order, "{'freshDate': true}");
        assertThat(fresh.get("promiseDate")).isEqualTo(today.get("freshDate")).isEqualTo(fresh.get("firstPromiseDate"));
        assertThat(get(order).at("/today/onTimeProbability")).isEqualTo(fresh.get("statedOnTimeProbability"));
        assertThat(fresh.get("warnings")).isEmpty();
        mark(order, "won");
        call(409, "PATCH", order, "{'freshDate': true}");
    }

    @Test
    void muchMoreWorkForTheSameDateIsWarnedOf() throws Exception {
        String order = quote("8h");
        assertThat(patch(order, "{'size': '7h'}").get("warnings")).isEmpty();
        assertThat(patch(order, "{'size': '300h'}").at("/warnings/0").asText())
                .contains("no longer holds", "earliest safe date");
        assertThat(get(order).get("orderBy").asText())
                .as("the least time to answer")
                .isEqualTo("2027-03-03");
    }

    @Test
    void aDateAgreedBeforeTheOrderIsItsFirstPromise() throws Exception {
        String order = quote("8h");
        patch(order, "{'promiseDate': '2027-03-19'}");
        mark(order, "won");
        moveTo("2027-03-19");
        mark(order, "delivered");
        assertThat(get("reliability").get("firstPromiseKept").asDouble()).isOne();
    }

    @Test
    void onlyALostQuoteHasAReason() throws Exception {
        String order = quote("8h");
        call(400, "PATCH", order, "{'lostReason': 'Price'}");
        patch(order, "{'status': 'lost', 'lostReason': 'Too dear'}");
        assertThat(get("quotes?q=dear").get("total").asInt()).isOne();
        assertThat(mark(order, "won").get("lostReason").isNull()).isTrue();
    }

    @Test
    void typedHoursOutliveAnImportAndSingleChangesCanBeRefused() throws Exception {
        post("quotes", "{'customer': 'oem', 'size': '20h', 'reference': 'A'}");
        post("quotes", "{'customer': 'oem', 'size': '8h', 'reference': 'B'}");
        JsonNode done = call(
                200,
                "POST",
                "import?refuse=2&hoursPerPiece=0.1",
                "id,requested,outcome,quantity\nA,2027-03-01,won,5\nB,2027-03-01,lost,80\n");
        assertThat(done.at("/kept/0/words").asText()).contains("20 h to 0.5 h");
        assertThat(get("quotes").get("quotes"))
                .map(quote -> quote.get("status").asText() + " " + quote.get("sizeHours"))
                .containsExactly("open 8.0", "won 20.0");
    }

    @Test
    void aFileOverTheLimitIsRefusedInMegabytes() throws Exception {
        URI desk = URI.create(server.url());
        try (Socket socket = new Socket(desk.getHost(), desk.getPort())) {
            socket.getOutputStream()
                    .write(
                            "POST /api/uploads HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: 60000000\r\n\r\nid"
                                    .getBytes(UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("413", "limit of 50 MB");
        }
    }

    @Test
    void theTokenGuardsEveryRouteOfTheBook() throws Exception {
        server.close();
        server = start("shop?.db", "127.0.0.1", "open-sesame", "2027-03-01");
        for (Map.Entry<String, JsonNode> path : Contract.DOCUMENT.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                assertThat(send(
                                        method.getKey().toUpperCase(Locale.ROOT),
                                        path.getKey().replace("{id}", "1"),
                                        "")
                                .statusCode())
                        .as(path.getKey())
                        .isEqualTo(path.getKey().equals("/api/health") ? 200 : 401);
            }
        }
    }
}
