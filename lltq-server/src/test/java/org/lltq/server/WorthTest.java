package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lltq.api.Shop;
import org.lltq.engine.Engine;
import org.lltq.server.desk.DeskClock;

class WorthTest extends RunningDesk {
    /** Returns a synthetic list of 160 orders, one a working day up to February 2027, of which every eighth was late. */
    static String orders() {
        Shop calendar = Shop.of(1, 8);
        IntFunction<LocalDate> day = number -> calendar.plusWorkingDays(LocalDate.of(2026, 6, 29), number + 1);
        return IntStream.range(0, 160)
                .mapToObj(at -> at + "," + day.apply(at) + "," + day.apply(at + 8 + at % 3) + ","
                        + day.apply(at + (at % 8 == 0 ? 12 : 2 + at % 5)) + "," + (2 + at % 7) + ","
                        + 100 * (2 + at % 7) + "\n")
                .collect(Collectors.joining("", "id,requested,promised,delivered,size,price\n", ""));
    }

    private JsonNode ended() throws Exception {
        JsonNode replay = get("worth");
        while (replay.get("status").asText().equals("running")) {
            Thread.sleep(100);
            replay = get("worth");
        }
        return replay;
    }

    @Test
    @Timeout(300)
    void aReplayIsCancelledStartedAgainAndFollowedWhileQuotesGoOn() throws Exception {
        importing(orders());
        assertThat(get("worth").get("status").asText()).isEqualTo("none");
        assertThat(post("worth", "").get("status").asText()).isEqualTo("running");
        assertThat(call(200, "DELETE", "worth", "").get("status").asText()).isEqualTo("cancelled");

        post("worth", "{'margin': 0.5}");
        quote("4h");
        JsonNode replay = ended();
        assertThat(replay.get("status").asText()).as(replay.toString()).isEqualTo("done");
        assertThat(replay.get("outdated").asBoolean()).isTrue();
        JsonNode worth = replay.get("worth");
        assertThat(worth.get("margin").asDouble()).isEqualTo(0.5);
        assertThat(worth.at("/check/logged/promisesKept").asDouble()).isCloseTo(7.0 / 8, within(0.01));
        assertThat(worth.at("/check/logged/revenue").asDouble()).isCloseTo(500 * 261, withinPercentage(2));
        assertThat(column(worth.get("targets"), "onTimeTarget")).contains("0.8", "0.85", "0.9", "0.95");
        assertThat(column(worth.get("changes"), "kind")).containsExactly("capacity", "moreInquiries", "fewerInquiries");
    }

    @Test
    @Timeout(300)
    void aLessonThatIsDueComesBeforeTheReplayAndDoesNotOutdateIt() throws Exception {
        shop = shopWith("learning=true");
        restart("2027-03-01");
        importing(orders().lines().limit(60).collect(Collectors.joining("\n")));
        server.close();
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2027-03-01T12:00:00Z"));
        server = DeskServer.open(
                Engine.create(),
                settings("shop?.db", "127.0.0.1", null, "2027-03-01"),
                new DeskClock(Optional.empty(), now::get),
                System.out::println);
        now.set(Instant.parse("2027-03-08T12:00:00Z"));
        post("worth", "");
        assertThat(get("learning").get("through").asText()).isEqualTo("2027-03-07");
        assertThat(ended().get("outdated").asBoolean()).isFalse();
    }

    @Test
    @Timeout(300)
    void anEmptyBookAndAWrongMarginGetTheirReasons() throws Exception {
        assertThat(call(400, "POST", "worth", "{'margin': 40}").get("detail").asText())
                .contains("margin is 40");
        post("worth", "{}");
        assertThat(ended().get("problem").asText()).contains("There are 0, where it takes 100");
    }
}
