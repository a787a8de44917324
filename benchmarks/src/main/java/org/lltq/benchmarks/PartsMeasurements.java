package org.lltq.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.Shop;

/** Measures a large shop without hours: 5,000 parts, 2,000 customers, ten attributes, and 100,000 orders in the book. */
final class PartsMeasurements {
    private static final int PARTS = 5000;
    private static final int CUSTOMERS = 2000;
    private static final int ROUNDS = 31;
    private static final int LABELS = 8;
    private static final int ORDERS = 100_000;
    private static final int ORDERS_A_DAY = 40;

    private static final int DAYS = 12;
    private static final Shop CALENDAR = Shop.of(1, 8);
    private static final LocalDate FIRST_DAY = LocalDate.of(2015, 1, 5);

    private PartsMeasurements() {}

    static void run(Path folder) throws IOException {
        Path whole = log(folder, ORDERS);
        Path scenario = folder.resolve("parts.yaml");
        Measurements.print(
                "fit, 100,000 orders",
                "%.1f s",
                Timed.run(Measurements.lltq("fit", whole, "--set", "shop.dispatch=dueDate", "-o", scenario))
                        .seconds());
        DeskMeasurements.serve(
                Measurements.lltq(
                        "serve --port 0",
                        scenario,
                        "--book",
                        folder.resolve("parts.db"),
                        "--import",
                        whole,
                        "--today",
                        day(ORDERS / ORDERS_A_DAY)),
                port -> {
                    DeskMeasurements.measureInquiries("inquiries", port, PartsMeasurements::inquiry);
                    measureLearning(port);
                    measureViews(port);
                });
        for (Path log : List.of(log(folder, ORDERS / 10), whole)) {
            Timed backtest = Timed.run(Measurements.lltq("backtest", log));
            Measurements.print(
                    "backtest, " + log.getFileName(), "%.1f s, %.0f MB", backtest.seconds(), backtest.megabytes());
        }
    }

    /** Each day brings deliveries, one of them entered late, so the desk learns again and again while it is asked. */
    private static void measureLearning(int port) {
        AtomicBoolean running = new AtomicBoolean(true);
        CompletableFuture<Double> slowestInquiry = CompletableFuture.supplyAsync(() -> IntStream.range(0, 1_000_000)
                .takeWhile(any -> running.get())
                .mapToDouble(number -> DeskMeasurements.send(port, "POST", "inquiries", inquiry(number))
                        .seconds())
                .max()
                .orElseThrow());
        DoubleSummaryStatistics writes = new DoubleSummaryStatistics();
        DoubleSummaryStatistics nights = new DoubleSummaryStatistics();
        int today = ORDERS / ORDERS_A_DAY;
        for (int day = 1; day <= DAYS; day++) {
            nights.accept(DeskMeasurements.send(port, "PUT", "today", "{\"today\": \"" + day(today + day) + "\"}")
                    .seconds());
            for (int order = 0; order < ORDERS_A_DAY; order++) {
                Timed quoted = DeskMeasurements.send(port, "POST", "quotes", inquiry(order));
                String quote = "quotes/" + (long) quoted.figure("{\"id");
                writes.accept(quoted.seconds());
                writes.accept(DeskMeasurements.send(port, "PATCH", quote, "{\"status\": \"won\"}")
                        .seconds());
                writes.accept(DeskMeasurements.send(
                                port,
                                "PATCH",
                                "quotes/" + (ORDERS - (day - 1) * ORDERS_A_DAY - order),
                                "{\"status\": \"delivered\", \"deliveredOn\": \"" + day(today + (order == 0 ? 0 : day))
                                        + "\"}")
                        .seconds());
            }
        }
        running.set(false);
        Measurements.print(
                "while learning",
                "slowest inquiry %.0f ms, slowest write %.0f ms, slowest rehearsed night %.0f ms",
                1000 * slowestInquiry.join(),
                1000 * writes.getMax(),
                1000 * nights.getMax());
    }

    private static void measureViews(int port) {
        for (String path : List.of(
                "parts?limit=8&q=P#",
                "customers?limit=8&q=c#",
                "parts",
                "customers",
                "state",
                "floor",
                "queues",
                "quotes",
                "quotes?q=P#",
                "quotes?sort=customer",
                "quotes/@",
                "quotes/@/letter",
                "reliability",
                "learning")) {
            DeskMeasurements.measureView("", ROUNDS, port, PartsMeasurements::inquiry, path);
        }
    }

    private static String inquiry(int number) {
        return IntStream.range(0, LABELS)
                .mapToObj(label -> "\"a" + label + "\": \"v" + (number + label) % values(label) + "\"")
                .collect(Collectors.joining(
                        ", ",
                        "{\"customerName\": \"C" + number % CUSTOMERS + "\", \"part\": \"P" + number * 7 % PARTS
                                + "\", \"quantity\": " + (1 + number % 200) + ", \"attributes\": {\"weight\": "
                                + (1 + number % 50) + ", \"length\": 120, ",
                        "}}"));
    }

    private static int values(int label) {
        return 3 << label;
    }

    private static LocalDate day(int number) {
        return CALENDAR.plusWorkingDays(FIRST_DAY, number + 1);
    }

    /** The dates are drawn, not simulated, since only the amount of work matters here. */
    private static Path log(Path folder, int orders) throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve(orders + "-orders.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "id,requested,promised,delivered,part,quantity,price,weight,length,a0,a1,a2,a3,a4,a5,a6,a7,customer\n");
            for (int id = 0; id < orders; id++) {
                int asked = id / ORDERS_A_DAY;
                int part = (int) (PARTS * Math.pow(random.nextDouble(), 2));
                int quantity = 1 + random.nextInt(200);
                int[] labels = IntStream.range(0, LABELS)
                        .map(label -> random.nextInt(values(label)))
                        .toArray();
                int done = asked + 4 + part % 5 + 4 * labels[0] + (int) (4 * random.nextExponential());
                out.write(id + "," + day(asked) + "," + day(asked + 15 + random.nextInt(12)) + ","
                        + (done < orders / ORDERS_A_DAY ? day(done) : "")
                        + ",P" + part + "," + quantity + "," + quantity * (5 + part % 11) + ","
                        + (1 + random.nextInt(500)) / 10.0 + ","
                        + (20 + random.nextInt(400))
                        + Arrays.stream(labels).mapToObj(value -> ",v" + value).collect(Collectors.joining()) + ",C"
                        + (int) (CUSTOMERS * Math.pow(random.nextDouble(), 2)) + "\n");
            }
        }
        return file;
    }
}
