package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityIT {
    @TempDir
    Path folder;

    @Test
    void everyAcknowledgedQuoteSurvivesAKillOnce() throws Exception {
        Path book = folder.resolve("shop.db");
        Collection<String> acknowledged = new ConcurrentLinkedQueue<>();
        AtomicInteger numbers = new AtomicInteger();
        for (int round = 0; round < 3; round++) {
            ExecutorService writers = Executors.newFixedThreadPool(6);
            try (Served desk = Served.start("--book", book)) {
                CountDownLatch enough = new CountDownLatch(60);
                Callable<Void> writer = () -> {
                    for (int i = 0; i < 1000; i++) {
                        String reference = "R" + numbers.incrementAndGet();
                        if (desk.quote(reference).statusCode() == 201) {
                            acknowledged.add(reference);
                            enough.countDown();
                        }
                    }
                    return null;
                };
                Collections.nCopies(6, writer).forEach(writers::submit);
                assertThat(enough.await(2, TimeUnit.MINUTES)).isTrue();
            } finally {
                writers.shutdown();
                assertThat(writers.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
            }
        }
        try (Served desk = Served.start("--book", book)) {
            assertThat(desk.references()).doesNotHaveDuplicates().containsAll(acknowledged);
            Run.installed("serve", "--port", 0, "--book", book).refused("in use by another server");
        }
    }

    @Test
    void aFullDiskGivesAnErrorAndLosesNothing() throws Exception {
        Path book = folder.resolve("shop.db");
        List<String> acknowledged = new ArrayList<>();
        // A limit on file size fails writes as a full disk does, and needs no rights to mount one.
        try (Served desk = Served.of(
                "bash",
                "-c",
                "ulimit -f 1400 && exec \"$@\"",
                "bash",
                Run.INSTALLATION.resolve("bin/lltq"),
                "serve",
                "--port",
                0,
                "--book",
                book)) {
            HttpResponse<String> response = desk.quote("R0");
            while (response.statusCode() == 201 && acknowledged.size() < 5000) {
                acknowledged.add("R" + acknowledged.size());
                response = desk.quote("R" + acknowledged.size());
            }
            assertThat(response.statusCode()).isEqualTo(507);
            assertThat(response.body()).contains("nothing was changed");
            assertThat(desk.get("state").get("openQuotes").asInt())
                    .isEqualTo(acknowledged.size())
                    .isPositive();
        }
        try (Served desk = Served.start("--book", book)) {
            assertThat(desk.references()).isEqualTo(acknowledged);
            assertThat(desk.quote("later").statusCode()).isEqualTo(201);
        }
    }

    @Test
    void anUnusableTemporaryFolderIsNamed(@TempDir Path place) {
        Path missing = place.resolve("missing");
        Run.process(
                        place,
                        Map.of("JAVA_OPTS", "-Djava.io.tmpdir=" + missing),
                        Run.INSTALLATION.resolve("bin/lltq"),
                        "serve",
                        "--port",
                        0)
                .refused("temporary folder " + missing);
    }
}
