package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.lltq.io.file.InputFile;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.text.Json;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Node;
import org.lltq.server.book.Status;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.Refusal;
import org.lltq.server.desk.WhatIf;

/** The REST routes; {@code openapi.json} describes them. */
public final class Routes {
    private static final int MOST_IMPORT_BYTES = 50 * InputFile.MEGABYTE;
    private static final int USUAL_PAGE = 50;
    private static final int LARGEST_PAGE = 500;

    private final Desk desk;
    private final WhatIf whatIf;
    private final Requests requests;
    private final Semaphore importing = new Semaphore(1);

    public Routes(Desk desk, WhatIf whatIf, boolean bareUnits) {
        this.desk = desk;
        this.whatIf = whatIf;
        requests = new Requests(desk.scenario().shop().orElseThrow(), bareUnits);
    }

    /** Returns a server that is not yet listening. */
    public Javalin server(Optional<String> token, Consumer<String> log) {
        return Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.modifyServer(server -> server.setErrorHandler(new Problems()));
            config.routes.before(new Guard(token)::check);
            Problems.register(config.routes, log);
            Assets.register(config.routes);
            register(config.routes);
        });
    }

    private void register(RoutesConfig routes) {
        get(routes, "/api/health", http -> send(http, Json.of("status", "ok")));
        routes.post("/api/inquiries", this::inquire);
        routes.post("/api/quotes", this::record);
        get(routes, "/api/quotes", this::list);
        get(routes, "/api/quotes/{id}", http -> send(http, desk.quote(id(http))));
        routes.patch("/api/quotes/{id}", this::change);
        get(routes, "/api/state", http -> send(http, desk.state()));
        routes.patch(
                "/api/state",
                http -> send(
                        http,
                        desk.correctBacklog(requests.hours(
                                Requests.json(http).allow("backlog").get("backlog")))));
        routes.put(
                "/api/today",
                http -> send(
                        http,
                        desk.moveTo(Units.date(
                                "today",
                                Requests.json(http).allow("today").get("today").text()))));
        routes.post("/api/what-if", http -> send(http, whatIf.run(Requests.json(http))));
        routes.post("/api/import", this::importLog);
        get(routes, "/api/export", this::export);
        get(routes, "/api/backup", this::backup);
    }

    /** Left to itself, Javalin answers HEAD with 200 whatever GET would say. */
    static void get(RoutesConfig routes, String path, Handler handler) {
        routes.get(path, handler);
        routes.head(path, handler);
    }

    /** Takes the body of a quote too, so that one can be tried before it is recorded. */
    private void inquire(Context http) throws IOException {
        Node body = Requests.json(http)
                .allow(
                        "size",
                        "operations",
                        "customer",
                        "promiseDate",
                        "curve",
                        "reference",
                        "price",
                        "margin",
                        "seenOnTimeProbability");
        Node curve = body.optional("curve");
        send(http, desk.inquire(requests.request(body), curve != null && curve.flag()));
    }

    private void record(Context http) throws IOException {
        Node body = Requests.json(http)
                .allow(
                        "size",
                        "operations",
                        "customer",
                        "promiseDate",
                        "reference",
                        "price",
                        "margin",
                        "seenOnTimeProbability");
        Desk.Recorded recorded = desk.record(
                requests.request(body), Requests.reference(body), Requests.chance(body, "seenOnTimeProbability"));
        send(
                http.status(recorded.created() ? HttpStatus.CREATED : HttpStatus.OK)
                        .header("Location", "/api/quotes/" + recorded.id()),
                recorded.json());
    }

    private void list(Context http) throws IOException {
        Optional<Status> status = Optional.ofNullable(http.queryParam("status")).map(text -> {
            Node query = new Node(Node.Kind.MAPPING, "the query", "");
            query.put("status", new Node(Node.Kind.TEXT, "the query", text));
            return query.get("status").choice(Status.values());
        });
        long before = Optional.ofNullable(http.queryParam("before"))
                .map(text -> Requests.whole("before", text, 1, Long.MAX_VALUE))
                .orElse(Long.MAX_VALUE);
        send(http, desk.page(status, before, (int) Requests.whole(
                "limit", Objects.requireNonNullElse(http.queryParam("limit"), "" + USUAL_PAGE), 1, LARGEST_PAGE)));
    }

    private void change(Context http) throws IOException {
        long id = id(http);
        Node body = Requests.json(http).allow("status", "deliveredOn");
        send(http, desk.change(id, body.get("status").choice(Status.values()), Requests.date(body, "deliveredOn")));
    }

    private static long id(Context http) {
        if (!http.pathParam("id").matches("\\d{1,18}")) {
            throw new Refusal(Refusal.NOT_FOUND, "there is no quote " + Words.quoted(http.pathParam("id")));
        }
        return Long.parseLong(http.pathParam("id"));
    }

    private void importLog(Context http) throws IOException {
        if (!importing.tryAcquire()) {
            throw new Refusal(Refusal.TOO_MANY, "another import is running; try again when it is done");
        }
        try (Scratch upload = Scratch.holding(Requests.bytes(http, MOST_IMPORT_BYTES))) {
            List<String> warnings = new ArrayList<>();
            LogReading reading = LogReader.read(
                    upload.file(),
                    "the file",
                    LogOptions.of(http.queryParamMap())
                            .withRemembered(desk.scenario().log()),
                    requests.shop(),
                    warnings::add);
            send(http, desk.add(reading, warnings::add).with("warnings", warnings));
        } finally {
            importing.release();
        }
    }

    private void export(Context http) throws IOException {
        StringWriter csv = new StringWriter();
        desk.export(csv);
        byte[] body = csv.toString().getBytes(UTF_8);
        download(http, "text/csv; charset=utf-8", "quotes.csv", body.length).write(body);
    }

    private void backup(Context http) throws IOException {
        try (Scratch copy = Scratch.holding(new byte[0])) {
            desk.backUp(copy.file());
            Files.copy(copy.file(), download(http, "application/vnd.sqlite3", "backup.db", Files.size(copy.file())));
        }
    }

    private static OutputStream download(Context http, String type, String name, long length) throws IOException {
        Query.flagUnknown(http);
        http.contentType(type)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .res()
                .setContentLengthLong(length);
        return http.res().getOutputStream();
    }

    private static void send(Context http, Object json) throws IOException {
        List<String> unknown = Query.flagUnknown(http);
        String text = json.toString();
        byte[] body = (unknown.isEmpty()
                        ? text
                        : Json.joined(
                                text, Json.of("unknownParameters", unknown).toString()))
                .getBytes(UTF_8);
        // Written directly, since Javalin would copy a result through a new 32 KB buffer.
        http.contentType("application/json").res().setContentLength(body.length);
        http.res().getOutputStream().write(body);
    }
}
