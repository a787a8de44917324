package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lltq.engine.Engine;
import org.lltq.server.desk.DeskClock;

/** A desk that follows the clock, with a page that stays open while the day changes. */
class MidnightIT extends Browsing {
    private volatile Instant now = Instant.parse("2027-03-01T23:59:00Z");

    @Test
    void theSheetAndTheLetterMoveOnWithTheDay() throws Exception {
        openJobShop();
        server.close();
        server = DeskServer.open(
                Engine.create(),
                settings("shop?.db", "127.0.0.1", null, "2027-03-01"),
                new DeskClock(Optional.empty(), () -> now),
                System.out::println);
        mark(order("RFQ-1", "'operations': [{'workCentre': 'saw', 'size': '2h'}], 'promiseDate': '2027-03-12'"), "won");
        String open = order("RFQ-2", "'size': '2h', 'validUntil': '2027-03-01'");
        visit("queues");
        read("main", "saw, Mon 1 Mar 2027");

        now = Instant.parse("2027-03-02T00:01:00Z");

        read("main", "saw, Tue 2 Mar 2027");
        read("#queue-0", "RFQ-1");
        assertThat(get(open).get("status").asText()).isEqualTo("expired");
        assertThat(get("quotes/1/letter").get("on").asText()).isEqualTo("2027-03-02");

        now = Instant.parse("2027-03-03T00:01:00Z");

        read("#believed", "RFQ-1");
    }
}
