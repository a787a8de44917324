package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lltq.api.Shop;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;

/** The demonstration shop believes that it wins most quotes. Here it wins one in five. */
@Tag("slow")
class LearningTest extends RunningDesk {
    private static final Solution LEARNING = shopWith("learning=true");
    private static final String INQUIRY = "{'size': '8h', 'customer': 'oem', 'promiseDate': '2027-06-01'}";

    private void quoteForAWeek() throws Exception {
        for (int number = 0; number < 100; number++) {
            String quote = quote("0.5h");
            mark(quote, number % 5 == 0 ? "won" : "lost");
        }
    }

    private double winChance() throws Exception {
        return call(200, "POST", "inquiries", "{'size': '0.5h', 'customer': 'oem'}")
                .get("winProbability")
                .asDouble();
    }

    private void restartWith(Solution other) {
        shop = other;
        restart("2027-03-01");
    }

    @Test
    void itLearnsHowMuchWorkAnOrderIsFromHowOrdersQueuedAndARestartGoesOnTheSame() throws Exception {
        restartWith(LEARNING);
        Shop calendar = LEARNING.scenario().shop().orElseThrow();
        LocalDate first = LocalDate.of(2025, 1, 6);
        Random random = new Random(1);
        StringBuilder log = new StringBuilder("id,requested,delivered,price\n");
        // One machine, at a price of 100 an hour, gets an order a day on average.
        double asked = 0;
        double done = 0;
        for (int id = 0; id < 400; id++) {
            int hours = 2 + random.nextInt(9);
            asked += random.nextExponential();
            done = Math.max(done, (int) asked) + hours / 8.0;
            log.append("%d,%s,%s,%d\n"
                    .formatted(
                            id,
                            calendar.plusWorkingDays(first, (int) asked),
                            calendar.plusWorkingDays(first, (int) Math.ceil(done)),
                            100 * hours));
        }
        importing(log.toString());
        moveTo("2027-03-08");
        String inquiry = "{'part': 'new', 'price': 600, 'customer': 'oem'}";
        JsonNode answer = call(200, "POST", "inquiries", inquiry);
        assertThat(answer.at("/state/sizeHours").asDouble())
                .as("the scenario's usual order has 13")
                .isCloseTo(6, within(0.6));
        restart("2027-03-08");
        assertThat(call(200, "POST", "inquiries", inquiry)).isEqualTo(answer);
    }

    @Test
    void itLearnsFromLastWeekAndARestartOrABackupGoesOnTheSame() throws Exception {
        restartWith(LEARNING);
        double believed = winChance();
        assertThat(get("learning").get("assumed").asBoolean()).isTrue();
        quoteForAWeek();
        moveTo("2027-03-08");
        assertThat(winChance())
                .as("20 of 100, and the scenario as 30 more")
                .isLessThan(0.4)
                .isLessThan(believed - 0.2);
        JsonNode learned = get("learning");
        assertThat(List.of(
                        learned.get("quotes").asText(),
                        learned.get("won").asText(),
                        learned.get("changedOn").asText()))
                .containsExactly("100", "20", "2027-03-08");
        assertThat(learned.at("/months/0/winRate").asDouble()).isEqualTo(0.2);
        assertThat(learned.at("/months/0/statedWinRate").asDouble()).isCloseTo(believed, within(0.1));
        JsonNode answer = call(200, "POST", "inquiries", INQUIRY);
        Files.write(
                folder.resolve("backup.db"),
                CLIENT.send(
                                HttpRequest.newBuilder(URI.create(server.url() + "/api/backup"))
                                        .build(),
                                HttpResponse.BodyHandlers.ofByteArray())
                        .body());
        for (String book : List.of("shop?.db", "backup.db")) {
            server.close();
            server = start(book, "127.0.0.1", null, "2027-03-08");
            assertThat(call(200, "POST", "inquiries", INQUIRY)).isEqualTo(answer);
            assertThat(get("learning")).isEqualTo(learned);
        }
    }

    @Test
    void withoutLearningTheCustomersStayAsWritten() throws Exception {
        JsonNode written = get("learning").get("customers");
        double believed = winChance();
        quoteForAWeek();
        moveTo("2027-03-08");
        assertThat(get("learning").get("customers").findValues("lossPerLateDay"))
                .isEqualTo(written.findValues("lossPerLateDay"));
        assertThat(get("learning").get("changedOn").isNull()).isTrue();
        assertThat(winChance()).isCloseTo(believed, within(0.2));
    }

    @Test
    void aNumberThatIsSetStaysAsGiven() throws Exception {
        restartWith(shopWith("learning=true", "gamma=0.5/d"));
        quoteForAWeek();
        moveTo("2027-03-08");
        JsonNode learned = get("learning");
        assertThat(learned.get("changedOn").asText()).isEqualTo("2027-03-08");
        assertThat(learned.at("/customers/0/lossPerLateDay").asDouble()).isCloseTo(1 - Math.exp(-0.5), within(1e-9));
    }

    @Test
    void aRefitThatFailsKeepsTheLastGoodOne() throws Exception {
        server.close();
        List<String> said = new ArrayList<>();
        server = DeskServer.start(
                LEARNING,
                Engine.create().withCancellation(() -> true),
                settings("failing.db", "127.0.0.1", null, "2027-03-01"),
                said::add);
        quoteForAWeek();
        JsonNode believed = get("learning").get("customers").findValue("winProbabilities");
        moveTo("2027-03-08");
        assertThat(get("learning").get("customers").findValue("winProbabilities"))
                .isEqualTo(believed);
        assertThat(winChance()).isPositive();
        assertThat(said)
                .singleElement()
                .isEqualTo(get("learning").get("problem").asText());
    }

    @Test
    void quotesThatAreOpenOrMetAWishTeachNothing() throws Exception {
        restartWith(LEARNING);
        quote("1h");
        mark(
                "quotes/"
                        + call(201, "POST", "quotes", "{'size': '1h', 'customer': 'oem', 'wishedDate': '2027-06-01'}")
                                .get("id"),
                "won");
        mark(quote("1h"), "lost");
        moveTo("2027-03-08");
        assertThat(List.of(
                        get("learning").get("quotes").asInt(),
                        get("learning").get("won").asInt()))
                .containsExactly(1, 0);
    }
}
