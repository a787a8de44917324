package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens each report that a command writes in a headless Chromium. */
class ReportsIT {
    @Test
    void everyReportDrawsItsCharts(@TempDir Path folder) {
        assumeTrue(System.getenv("LLTQ_REQUIRE_BROWSER") != null
                || Run.in(folder, "sh", "-c", "command -v chromium").code() == 0);
        Run.lltq("solve", Run.PAPER, "--set", "horizon=2", "--report", folder.resolve("policy.html"))
                .succeeded();
        Run.lltq("study", "paper", Run.set("horizon=1", "reputation.step=2"), "-o", folder.resolve("study"))
                .succeeded();
        Run.lltq("compare", Run.PAPER, Run.set("horizon=5", "reputation.step=2"), "-o", folder.resolve("compare"))
                .succeeded();
        Path log = Run.example("job-shop/synthetic-quotes.csv");
        for (String command : List.of("fit", "backtest")) {
            Run.lltq(command, log, "--report", folder.resolve(command + ".html"))
                    .succeeded();
        }
        Map.of("backtest.html", 3, "policy.html", 4, "study/report.html", 6, "compare/report.html", 4, "fit.html", 4)
                .forEach((page, charts) -> {
                    Run drawn = Run.in(
                            folder,
                            "chromium",
                            "--headless",
                            "--no-sandbox",
                            "--disable-gpu",
                            "--disable-background-networking",
                            "--host-resolver-rules=MAP * ~NOTFOUND",
                            "--enable-logging=stderr",
                            "--user-data-dir=" + folder.resolve("profile"),
                            "--dump-dom",
                            folder.resolve(page).toUri());
                    assertThat(drawn.out().split("<canvas data-zr-dom-id=\"zr_0\"", -1))
                            .as(page)
                            .hasSize(charts + 1);
                    assertThat(drawn.err()).doesNotContain(":CONSOLE");
                });
    }
}
