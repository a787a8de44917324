package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lltq.api.Shop;
import org.lltq.engine.Engine;
import org.lltq.io.PolicyFiles;
import org.lltq.io.log.LogReading;
import org.lltq.server.DeskServer;
import org.lltq.server.ErpOptions;
import org.lltq.server.OfficeOptions;

/** The installed quote desk, running as a process on loopback. */
record Served(Process process, String url) implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Served start(Object... arguments) throws IOException {
        return of(Run.LAUNCHER, "serve", "--port", 0, arguments);
    }

    static Served desk(Object... arguments) throws IOException {
        return of(Run.LAUNCHER, "desk", "--no-browser", "--port", 0, arguments);
    }

    /** Starts a desk in this process instead. */
    static DeskServer inProcess(Path policy, Path book, String today) {
        return inProcess(policy, Optional.of(book), today, Optional.empty());
    }

    static DeskServer inProcess(
            Path policy, Optional<Path> book, String today, Optional<Function<Shop, LogReading>> history) {
        Engine engine = Engine.create();
        DeskServer.Settings settings = new DeskServer.Settings(
                book,
                "127.0.0.1",
                0,
                Optional.empty(),
                Optional.of(LocalDate.parse(today)),
                history,
                ErpOptions.NONE,
                OfficeOptions.NONE);
        return DeskServer.start(engine.restore(PolicyFiles.read(policy)), engine, settings, line -> {});
    }

    static Served of(Object... command) throws IOException {
        Process process = new ProcessBuilder(Run.words(command))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Matcher url = Pattern.compile("http://127.0.0.1:\\d+")
                .matcher(String.valueOf(process.inputReader().readLine()));
        assertThat(url.find()).as("the desk started").isTrue();
        return new Served(process, url.group());
    }

    HttpResponse<String> send(String method, String path, String body) throws IOException, InterruptedException {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(url + "/api/" + path))
                        .timeout(Duration.ofSeconds(60))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> quote(String reference) throws IOException, InterruptedException {
        return send(
                "POST", "quotes", "{\"size\": \"8h\", \"customer\": \"oem\", \"reference\": \"" + reference + "\"}");
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return Run.parse(send("GET", path, "").body());
    }

    JsonNode post(String path, String body) throws IOException, InterruptedException {
        return Run.parse(send("POST", path, body).body());
    }

    List<String> references() throws IOException, InterruptedException {
        return send("GET", "export", "")
                .body()
                .lines()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
