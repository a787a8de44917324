package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lltq.engine.Engine;

/** What winning a quote, or changing the machines, does in the example shops. */
@Tag("slow")
class WinningTest extends RunningDesk {
    private static final String CENTRES =
            "'workCentres': [{'name': 'lathe', 'machines': %d}, {'name': 'mill', 'machines': %1$d}]";

    @Override
    DeskServer start(String book, String host, String token, String today) {
        return DeskServer.open(Engine.create(), settings(book, host, token, today), System.out::println);
    }

    private void setUpFrom(String log, String settings) throws Exception {
        String upload = JSON.readTree(send("POST", "/api/uploads", Files.readString(Path.of("../examples", log)))
                        .body())
                .get("upload")
                .asText();
        call(200, "PUT", "settings?upload=" + upload, "{'settings': {" + settings + "}}");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void winningOnTheSameDayKeepsTheChance(boolean hasHours) throws Exception {
        setUpFrom(
                hasHours ? "job-shop/synthetic-quotes.csv" : "parts-shop/synthetic-orders.csv",
                hasHours ? "'hoursPerDay': 16" : CENTRES.formatted(2));
        Random random = new Random(1);
        for (int tried = 0; tried < 12; tried++) {
            JsonNode quote = post(
                    "quotes",
                    hasHours
                            ? "{'customer': 'oem', 'size': '" + (1 + random.nextInt(30)) + "h'}"
                            : "{'part': 'P-" + (100 + random.nextInt(30)) + "', 'quantity': "
                                    + (10 + random.nextInt(90))
                                    + (tried % 2 == 0 ? "}" : ", 'attributes': {'Material': 'bar'}}"));
            JsonNode won = mark("quotes/" + quote.get("id"), "won");
            assertThat(won.at("/projection/onTimeProbability").asDouble())
                    .isCloseTo(quote.get("onTimeProbability").asDouble(), within(0.002));
            if (tried == 0) {
                restart("2027-03-01");
                assertThat(get("quotes/" + quote.get("id")).get("projection")).isEqualTo(won.get("projection"));
            }
        }
    }

    @Test
    void aWinThatGetsToAMachineFirstNamesThePromiseThatItEndangers() throws Exception {
        call(
                200,
                "PUT",
                "settings",
                "{'settings': {" + CENTRES.formatted(1)
                        + ", 'sketch': {'inquiriesPerWeek': 5, 'usualHours': 6, 'winRate': 0.5, 'usualLeadDays': 10, 'pricePerHour': 80}}}");
        JsonNode first = post(
                "quotes",
                "{'reference': 'EARLY', 'operations': [{'workCentre': 'lathe', 'size': '16h'}, {'workCentre': 'mill', 'size': '8h'}]}");
        assertThat(mark("quotes/" + first.get("id"), "won").get("warnings")).isEmpty();
        JsonNode small = post("quotes", "{'operations': [{'workCentre': 'mill', 'size': '2h'}]}");
        assertThat(mark("quotes/" + small.get("id"), "won").get("warnings")).isEmpty();
        JsonNode large = post("quotes", "{'operations': [{'workCentre': 'mill', 'size': '80h'}]}");
        assertThat(mark("quotes/" + large.get("id"), "won").get("warnings").toString())
                .contains("earlier promises", "EARLY (from ");
    }

    @Test
    void otherMachinesLeaveTheWorkAsItIsAndMoveTheDate() throws Exception {
        setUpFrom("parts-shop/synthetic-orders.csv", CENTRES.formatted(2));
        String inquiry = "{'part': 'P-119', 'quantity': 50, 'attributes': {'Material': 'bar'}}";
        double work = backlog();
        double hours = post("inquiries", inquiry).at("/state/sizeHours").asDouble();
        List<Integer> days = new ArrayList<>();
        for (int machines : List.of(8, 4, 2, 1)) {
            call(200, "PUT", "settings", "{'settings': {" + CENTRES.formatted(machines) + "}}");
            moveTo("2027-03-01");
            assertThat(backlog()).isCloseTo(work, within(0.02 * work));
            JsonNode answer = post("inquiries", inquiry);
            assertThat(answer.at("/state/sizeHours").asDouble()).isCloseTo(hours, within(0.02 * hours));
            days.add(answer.get("workingDays").asInt());
        }
        assertThat(days).isSorted();
        assertThat(days.get(3)).isGreaterThan(days.get(2));
    }
}
