package org.lltq.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Measures the quote desk as a process of its own. */
final class DeskMeasurements {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int SECONDS = 10;
    private static final int WHAT_IFS = 41;

    private DeskMeasurements() {}

    static void run(Path folder) throws IOException {
        Path history = Measurements.syntheticLog(folder, 200_000);
        long won = Files.readAllLines(history).stream()
                .filter(line -> line.contains(",won,"))
                .count();
        serve(
                Measurements.lltq(
                        "serve " + Measurements.SHOP + " --port 0 --today 2024-01-08 --book",
                        folder.resolve("shop.db"),
                        "--import",
                        history),
                port -> {
                    Measurements.print("won orders in the book", "%d", won);
                    measureInquiries("inquiries", port, DeskMeasurements::inquiry);
                    AtomicBoolean measuring = new AtomicBoolean(true);
                    CompletableFuture<Void> whatIfs = CompletableFuture.runAsync(() -> IntStream.range(0, 10_000)
                            .takeWhile(i -> measuring.get())
                            .forEach(i -> whatIfMillis(port, i)));
                    report("inquiries during what-ifs", Load.of(port, SECONDS, DeskMeasurements::inquiry));
                    measuring.set(false);
                    whatIfs.join();
                });
        serve(Measurements.lltq("serve examples/paper.yaml --port 0 --book", folder.resolve("paper.db")), port -> {
            double[] millis = IntStream.range(0, WHAT_IFS)
                    .mapToDouble(i -> whatIfMillis(port, i))
                    .toArray();
            double first = millis[0];
            Arrays.sort(millis);
            Measurements.print(
                    "what-if, paper's grid",
                    "median %.0f ms, 90th percentile %.0f ms, first %.0f ms",
                    millis[WHAT_IFS / 2],
                    millis[WHAT_IFS * 9 / 10],
                    first);
        });
    }

    private static String inquiry(int number) {
        return "{\"size\": \"" + (1 + number % 40) + "h\", \"customer\": \"oem\"}";
    }

    /** The first load only warms the desk up. */
    static void measureInquiries(String name, int port, IntFunction<String> inquiries) {
        Load.of(port, SECONDS, inquiries);
        report(name, Load.of(port, SECONDS, inquiries));
    }

    /** Times a request that follows a new quote, so that nothing is left over from the round before. In the path, # stands for the round and @ for that quote's id. */
    static void measureView(String name, int rounds, int port, IntFunction<String> inquiries, String path) {
        measure(name + path, rounds, round -> {
            String id = "" + quote(port, inquiries.apply(round));
            return send(
                    port,
                    "GET",
                    path.replace("#", round % 10 == 0 ? "" : "" + round).replace("@", id),
                    "");
        });
    }

    static void measure(String name, int rounds, IntFunction<Timed> request) {
        double[] millis = IntStream.range(0, rounds)
                .mapToDouble(round -> 1000 * request.apply(round).seconds())
                .sorted()
                .toArray();
        Measurements.print(
                name,
                "median %.0f ms, 90th percentile %.0f ms, slowest %.0f ms",
                millis[rounds / 2],
                millis[9 * rounds / 10],
                millis[rounds - 1]);
    }

    /** Makes a quote, and returns its id. */
    static long quote(int port, String inquiry) {
        return (long) send(port, "POST", "quotes", inquiry).figure("{\"id");
    }

    private static void report(String name, Load load) {
        Measurements.print(
                name, "%.0f a second, 99th percentile %.1f ms", load.perSecond(), load.slowestPercentMillis());
    }

    static void serve(List<String> command, IntConsumer use) throws IOException {
        Process desk = Timed.process(command).start();
        try {
            use.accept(
                    Integer.parseInt(Objects.requireNonNull(desk.inputReader().readLine(), "the desk did not start")
                            .replaceAll(".*:(\\d+).*", "$1")));
        } finally {
            desk.destroy();
            desk.onExit().join();
        }
    }

    private static double whatIfMillis(int port, int number) {
        return send(
                                port,
                                "POST",
                                "what-if",
                                "{\"scale\": {\"leadTimeSensitivity\": " + (0.51 + number % 40 / 40.0) + "}}")
                        .seconds()
                * 1000;
    }

    static Timed send(int port, String method, String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        long start = System.nanoTime();
        HttpResponse<String> response =
                CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() > 201) {
            throw new IllegalStateException(response.body());
        }
        return new Timed((System.nanoTime() - start) / 1e9, 0, response.body());
    }
}
