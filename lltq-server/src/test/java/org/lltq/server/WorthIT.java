package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class WorthIT extends Browsing {
    @Test
    void theSetUpEndsWithAReplayWhoseRowBecomesTheTarget() throws Exception {
        openNewDesk(null, "2027-03-01");
        visit("quote");
        upload(WorthTest.orders());
        read("h2", "Which column");
        press("#next");
        type("#shop-title", "Brackets");
        press("#next");
        press("#see-worth");
        read(".steps [aria-current]", "What it is worth");
        type("#margin", "40", Keys.ENTER);
        assertThat(read("#targets", "Profit a year")).contains("Today's way", "Won (assumed)", "Your setting");
        press("#choose-95");
        read("#target-status", "keep 95%");
        look("worth");
        assertThat(get("settings").at("/settings/onTimeTarget").asDouble()).isEqualTo(0.95);
        assertThat(get("settings").at("/settings/margin").asDouble()).isEqualTo(0.4);
        press("#to-quotes");
        find("#item-part");
    }
}
