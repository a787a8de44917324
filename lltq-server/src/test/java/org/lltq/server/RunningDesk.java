package org.lltq.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lltq.api.Solution;
import org.lltq.engine.Engine;
import org.lltq.io.scenario.Overrides;

/** Gives each test a desk on a new book, and the means to call it. */
abstract class RunningDesk {
    static final Solution SHOP = Engine.create().solve(DeskServer.demonstration());
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final ObjectMapper JSON =
            new ObjectMapper().enable(com.fasterxml.jackson.core.JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    @TempDir
    Path folder;

    DeskServer server;

    Solution shop = SHOP;

    final MemoryErp erp = new MemoryErp();

    Optional<Path> connectionFile = Optional.empty();

    Optional<Path> reportDirectory = Optional.empty();
    OfficeOptions office = OfficeOptions.NONE;

    DeskServer.Settings settings(String book, String host, String token, String today) {
        return new DeskServer.Settings(
                Optional.of(folder.resolve(book)),
                host,
                0,
                Optional.ofNullable(token),
                Optional.of(LocalDate.parse(today)),
                Optional.empty(),
                new ErpOptions(List.of(erp), connectionFile, "from-the-environment", reportDirectory),
                office);
    }

    DeskServer start(String book, String host, String token, String today) {
        return DeskServer.start(shop, Engine.create(), settings(book, host, token, today), System.out::println);
    }

    /** Returns the demonstration shop with some keys changed. */
    static Solution shopWith(String... keys) {
        return Engine.create().solve(Overrides.applyTo(SHOP.scenario(), List.of(keys), Path.of("shop")));
    }

    @BeforeEach
    void start() {
        server = start("shop?.db", "127.0.0.1", null, "2027-03-01");
    }

    void restart(String today) {
        server.close();
        server = start("shop?.db", "127.0.0.1", null, today);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    HttpResponse<String> send(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Bodies are written with single quotes. Every answer is held to openapi.json. */
    JsonNode call(int status, String method, String path, String body, String... headers) throws Exception {
        HttpResponse<String> response = send(method, "/api/" + path, body.replace('\'', '"'), headers);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow())
                .startsWith(status < 400 ? "application/json" : "application/problem+json");
        JsonNode answer = JSON.readTree(response.body());
        assertThat(Contract.faults(method, path, status, answer))
                .as(method + " " + path)
                .isEmpty();
        return answer;
    }

    /** Restarts as a shop of centres with 8 hours a machine, in which no order slips and none is refused. */
    void withCentres(String centres) {
        shop = shopWith("shop.workCentres=[" + centres + "]", "slip={weights: {0d: 1}}", "serviceLevel=1");
        restart("2027-03-01");
    }

    /** Restarts with two lathes, two mills and plating, and saves SHAFT: 1.5 hours of set-up and 12 minutes a piece on a lathe. */
    void openPartsShop() throws Exception {
        shop = PartsShop.SOLVED;
        restart("2027-03-01");
        call(
                200,
                "PUT",
                "parts",
                "{'name': 'SHAFT', 'operations': [{'workCentre': 'lathe', 'setupHours': 1.5, 'hoursPerPiece': 0.2, 'description': 'Turn'}]}");
    }

    private static final class PartsShop {
        static final Solution SOLVED = shopWith(
                "shop.workCentres=[{name: lathe, machines: 2}, {name: mill, machines: 2}, {name: plating, outside: 3d}]");
    }

    /** Records a quote of these fields, and returns its path. */
    String quoted(String fields) throws Exception {
        return "quotes/" + post("quotes", "{'customer': 'oem', " + fields + "}").get("id");
    }

    /** Returns one field of each item of a list, as text. */
    static List<String> column(JsonNode items, String field) {
        return items.valueStream().map(item -> item.get(field).asText()).toList();
    }

    JsonNode post(String path, String body) throws Exception {
        return call(path.equals("quotes") ? 201 : 200, "POST", path, body);
    }

    JsonNode patch(String path, String body) throws Exception {
        return call(200, "PATCH", path, body);
    }

    JsonNode state() throws Exception {
        return call(200, "GET", "state", "");
    }

    String quote(String size) throws Exception {
        return "quotes/"
                + call(201, "POST", "quotes", "{'size': '" + size + "', 'customer': 'oem'}")
                        .get("id");
    }

    String won(String size) throws Exception {
        String order = quote(size);
        mark(order, "won");
        return order;
    }

    JsonNode mark(String order, String status) throws Exception {
        return call(200, "PATCH", order, "{'status': '" + status + "'}");
    }

    JsonNode get(String path) throws Exception {
        return call(200, "GET", path, "");
    }

    double backlog() throws Exception {
        return state().get("backlogHours").asDouble();
    }

    void moveTo(String day) throws Exception {
        call(200, "PUT", "today", "{'today': '" + day + "'}");
    }

    JsonNode importing(String csv) throws Exception {
        HttpResponse<String> response = send("POST", "/api/import", csv);
        assertThat(Contract.faults("POST", "import", 200, JSON.readTree(response.body())))
                .as(response.body())
                .isEmpty();
        return JSON.readTree(response.body());
    }
}
