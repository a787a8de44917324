package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorthCommandTest {
    private static final Path LOG = Run.example("parts-shop/synthetic-orders.csv");

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void theExampleIsReplayedAsJsonAndAsAPage() throws IOException {
        Path shop = folder.resolve("shop.yaml");
        Path report = folder.resolve("worth.html");
        Run.printed("fit", LOG, "-o", shop);
        JsonNode worth = Run.answer("worth", shop, "--orders", LOG, "--margin", "40%", "--report", report);

        assertThat(worth.get("margin").asDouble()).isEqualTo(0.4);
        assertThat(worth.get("winCurveAssumed").asBoolean()).isTrue();
        assertThat(worth.at("/check/logged/shareWon").isNull()).isTrue();
        assertThat(worth.at("/check/verdict").asText()).isEqualTo("agrees");
        assertThat(worth.at("/changes/0/kind").asText()).isEqualTo("capacity");
        assertThat(Files.readString(report))
                .contains("lltq, to keep 95%", "The win curve is assumed", "as it happened");
    }

    @Test
    void aWrongMarginAndAScenarioWithoutAShopAreRefused() {
        Run.lltq("worth", Run.PAPER, "--orders", LOG, "--margin", "40").refused("--margin is 40");
        Run.lltq("worth", Run.PAPER, "--orders", LOG).refused("paper.yaml", "a shop block");
    }
}
