package org.lltq.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lltq.api.Shop;

/** Measures a large shop with routes: 20 centres of five machines, 2,000 orders in work, and 100,000 in the book. */
final class RoutedMeasurements {
    private static final int CENTRES = 20;
    private static final int STEPS = 5;
    private static final int QUOTES_A_DAY = 100;
    /** At 50 orders won a day, 2,000 are then open. */
    private static final int USUAL_FLOW_DAYS = 41;

    private static final int VIEWS = 21;
    private static final int WINS = 101;
    private static final Shop CALENDAR = Shop.of(1, 8);
    private static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 2);

    private RoutedMeasurements() {}

    static void run(Path folder) throws IOException {
        for (String dispatch : List.of("firstCome", "dueDate")) {
            Path base = Files.writeString(
                    folder.resolve("base.yaml"),
                    IntStream.range(0, CENTRES)
                            .mapToObj(centre -> "{name: c" + centre + ", machines: 5}")
                            .collect(Collectors.joining(
                                    ", ", "shop: {dispatch: " + dispatch + ", workCentres: [", "]}")));
            Path scenario = folder.resolve(dispatch + ".yaml");
            Timed fit = Timed.median(3, Measurements.lltq("fit", log(folder, 10_000), "--base", base, "-o", scenario));
            Measurements.print(dispatch + ": fit, 10,000 quotes", "%.1f s", fit.seconds());
            int quotes = 100_000;
            DeskMeasurements.serve(
                    Measurements.lltq(
                            "serve --port 0",
                            scenario,
                            "--book",
                            folder.resolve(dispatch + ".db"),
                            "--import",
                            log(folder, quotes),
                            "--today",
                            day(quotes / QUOTES_A_DAY)),
                    port -> {
                        measure(dispatch, port);
                        measureViews(dispatch, port);
                    });
            // A late date by hand, so that every answer has an express date to work out.
            String picked = "{\"promiseDate\": \"" + day(quotes / QUOTES_A_DAY + 2 * USUAL_FLOW_DAYS) + "\", ";
            DeskMeasurements.serve(
                    Measurements.lltq(
                            "serve --port 0 --set express.surcharge=0.5",
                            scenario,
                            "--book",
                            folder.resolve(dispatch + ".db"),
                            "--today",
                            day(quotes / QUOTES_A_DAY)),
                    port -> DeskMeasurements.measureInquiries(
                            dispatch + ": inquiries with express",
                            port,
                            number -> picked + inquiry(number).substring(1)));
        }
    }

    private static void measure(String name, int port) {
        Measurements.print(
                name + ": open orders",
                "%.0f",
                DeskMeasurements.send(port, "GET", "state", "").figure("\"openOrders"));
        DeskMeasurements.measureInquiries(name + ": inquiries", port, RoutedMeasurements::inquiry);
        DeskMeasurements.measure(name + ": marking an order won", WINS, number -> {
            long id = DeskMeasurements.quote(port, inquiry(number));
            return DeskMeasurements.send(port, "PATCH", "quotes/" + id, "{\"status\": \"won\"}");
        });
    }

    private static void measureViews(String name, int port) {
        for (String view : List.of(
                "state",
                "floor?limit=50",
                "queues",
                "quotes",
                "quotes?q=9999",
                "quotes?status=won&sort=promiseDate",
                "quotes?sort=reference&offset=1000",
                "quotes/99000",
                "quotes/99000/history",
                "reliability",
                "settings")) {
            DeskMeasurements.measureView(name + ": ", VIEWS, port, RoutedMeasurements::inquiry, view);
        }
    }

    private static String inquiry(int number) {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> "{\"workCentre\": \"c" + (number + 7 * step) % CENTRES + "\", \"size\": \""
                        + (1 + (number + step) % 6) + "h\"}")
                .collect(Collectors.joining(", ", "{\"operations\": [", "]}"));
    }

    private static LocalDate day(int number) {
        return CALENDAR.plusWorkingDays(FIRST_DAY, number + 1);
    }

    /** The dates are drawn, not simulated, since only the amount of work matters here. */
    private static Path log(Path folder, int quotes) throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("routed-" + quotes + ".csv");
        int end = quotes / QUOTES_A_DAY;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id,requested,decided,promised,outcome,delivered,workCentre,size,price\n");
            for (int id = 0; id < quotes; id++) {
                int asked = id / QUOTES_A_DAY;
                int decided = asked + random.nextInt(3);
                int lead = USUAL_FLOW_DAYS - 5 + random.nextInt(25);
                int done = decided + USUAL_FLOW_DAYS + (int) Math.rint(4 * random.nextGaussian());
                boolean won =
                        decided < end && random.nextDouble() < 0.5 * Math.exp(0.02 * (USUAL_FLOW_DAYS + 7 - lead));
                String facts = id + "," + day(asked) + "," + (decided < end ? day(decided) : "") + ","
                        + day(asked + lead) + "," + (won ? "won" : decided < end ? "lost" : "open") + ","
                        + (won && done < end ? day(done) : "");
                for (int step = 0; step < STEPS; step++) {
                    int hours = 1 + random.nextInt(5);
                    out.write(facts + ",c" + random.nextInt(CENTRES) + "," + hours + "," + 100 * hours + "\n");
                }
            }
        }
        return file;
    }
}
