package org.lltq.server.erp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErpPollerTest {
    @Test
    void thePauseDoublesWithEachFailureUpToFiveMinutes() {
        assertThat(IntStream.of(0, 1, 2, 3, 5, 6, 5000).map(failures -> ErpPoller.pause(15, failures)))
                .containsExactly(15, 15, 30, 60, 240, 300, 300);
        assertThat(ErpPoller.pause(3600, 4)).isEqualTo(3600);
    }
}
