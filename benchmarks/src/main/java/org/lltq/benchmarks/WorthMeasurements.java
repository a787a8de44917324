package org.lltq.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;

/** Measures the replay of a routed shop's 5,000 orders and their lost quotes, as a command and at a desk that is being asked. */
final class WorthMeasurements {
    private static final String CENTRES =
            "shop.workCentres=[{name: saw, machines: 6}, {name: lathe, machines: 18}, {name: mill, machines: 12}, {name: plating, outside: 4d}, {name: inspection, machines: 6}]";
    private static final String INQUIRY =
            "{\"customer\": \"oem\", \"operations\": [{\"workCentre\": \"mill\", \"size\": \"8h\"}]}";

    /** A person's pace, at which the replay keeps its processor. */
    private static final long NANOS_BETWEEN_INQUIRIES = 50_000_000;

    private WorthMeasurements() {}

    static void run(Path folder) throws IOException {
        Path log = folder.resolve("busy-shop.csv");
        Path scenario = folder.resolve("busy-shop.yaml");
        Timed.run(List.of("benchmarks/proving/write_log.py", "benchmarks/busy-shop.json", log.toString()));
        Timed.run(Measurements.lltq("fit", log, "--set", CENTRES, "--set", "shop.dispatch=dueDate", "-o", scenario));
        Timed replay = Timed.run(Measurements.lltq("worth", scenario, "--orders", log));
        Measurements.print("worth, 5,000 orders", "%.1f s, %.0f MB", replay.seconds(), replay.megabytes());
        DeskMeasurements.serve(
                Measurements.lltq(
                        "serve --port 0 --today 2027-02-26",
                        scenario,
                        "--book",
                        folder.resolve("busy-shop.db"),
                        "--import",
                        log),
                WorthMeasurements::atTheDesk);
    }

    private static void atTheDesk(int port) {
        Load.of(port, 2, any -> INQUIRY);
        long start = System.nanoTime();
        DeskMeasurements.send(port, "POST", "worth", "{}");
        DoubleStream.Builder inquiries = DoubleStream.builder();
        while (DeskMeasurements.send(port, "GET", "worth", "").output().contains("\"running\"")) {
            inquiries.add(1000
                    * DeskMeasurements.send(port, "POST", "inquiries", INQUIRY).seconds());
            LockSupport.parkNanos(NANOS_BETWEEN_INQUIRIES);
        }
        double[] millis = inquiries.build().sorted().toArray();
        Measurements.print(
                "the same at the desk",
                "%.1f s; an inquiry meanwhile: median %.0f ms, 99th percentile %.0f ms",
                (System.nanoTime() - start) / 1e9,
                millis[millis.length / 2],
                millis[(int) (0.99 * millis.length)]);
    }
}
