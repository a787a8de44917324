package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.ask.Question;
import org.lltq.io.book.ExportedCells;
import org.lltq.io.calendar.PublicHolidays;
import org.lltq.io.file.SpreadsheetCsv;
import org.lltq.io.log.ColumnPreview;
import org.lltq.io.log.ColumnRole;
import org.lltq.io.log.LogOptions;
import org.lltq.io.log.LogReader;
import org.lltq.io.log.LogReading;
import org.lltq.io.log.LogSurvey;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Reason;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.desk.BookExport;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.DeskLayouts;
import org.lltq.server.desk.HeapBudget;
import org.lltq.server.desk.ImportBatch;
import org.lltq.server.desk.ImportPlan;
import org.lltq.server.desk.Precondition;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.desk.SolvedShop;
import org.lltq.server.setup.ShopSettings;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.promise.HolidayGaps;

/** Spreadsheets in, the book out, and the settings, which a spreadsheet may come with. */
final class FileRoutes {
    private static final String NAME = "the file";
    private static final int MOST_CENTRES = 500;

    private final Desk desk;
    private final ShopSettings settings;
    private final Uploads uploads;
    /** A large file takes much memory, so one is read at a time. */
    private final Semaphore reading = new Semaphore(1);

    FileRoutes(Desk desk, ShopSettings settings, Uploads uploads) {
        this.desk = desk;
        this.settings = settings;
        this.uploads = uploads;
    }

    void register(RoutesConfig routes) {
        routes.before("/api/quotes*", http -> {
            if (!http.method().equals(HandlerType.GET)) {
                desk.imports().awaitStored();
            }
        });
        routes.post(
                "/api/uploads",
                alone(http -> Json.of("upload", uploads.keep(RequestReader.bytes(http, Uploads.MOST_BYTES)))));
        Http.get(routes, "/api/uploads/{id}", alone(this::glance));
        routes.post("/api/import", alone(this::importLog));
        Http.get(routes, "/api/export", http -> {
            StringWriter csv = new StringWriter();
            BookExport.write(desk, csv);
            boolean marked = QueryReader.of(http).flag("bom");
            Http.download(
                    http, "text/csv", "quotes.csv", marked ? SpreadsheetCsv.marked(csv.toString()) : csv.toString());
        });
        Http.get(routes, "/api/backup", this::backup);
        Http.getJson(routes, "/api/settings", http -> settings.json());
        routes.put("/api/settings", alone(this::changeSettings));
        Http.get(
                routes,
                "/api/scenario",
                http -> Http.download(http, "application/yaml", "shop.yaml", settings.scenarioFile()));
        Http.getJson(routes, "/api/countries", FileRoutes::places);
    }

    /**
     * Runs one such request at a time. Its mistakes are worded for the page even in the detail, since the routes have no flags.
     */
    private Handler alone(Http.Answer answer) {
        return Http.json(http -> {
            if (!reading.tryAcquire()) {
                throw new RefusedException(RefusedException.TOO_MANY, Message.of("importRunning"));
            }
            try {
                Object result = answer.to(http);
                if (!http.method().equals(HandlerType.GET) && !QueryReader.isPreview(http)) {
                    desk.learnSoon();
                }
                return result;
            } catch (InvalidInputException e) {
                throw Refusal.of(Message.verbatim(Wording.PAGE.of(Reason.of(e))));
            } finally {
                reading.release();
            }
        });
    }

    private static Json places(Context http) {
        String country = QueryReader.of(http).text("country", "");
        List<Json> places = PublicHolidays.places(country).entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(place -> Json.of("code", place.getKey()).with("name", place.getValue()))
                .toList();
        return Json.of("places", places)
                .with("needsRegion", !HolidayGaps.regionsToChooseFrom(country).isEmpty());
    }

    private LogOptions options(Context http) {
        return LogOptions.of(http.queryParamMap())
                .withFamiliar(desk.book().recentAttributes())
                .withLayouts(DeskLayouts.of(desk))
                .withRemembered(desk.quoterIfSetUp()
                        .map(quoter -> quoter.scenario().log())
                        .orElse(Map.of()));
    }

    private LogSurvey survey(Path file, Context http) {
        LogSurvey survey = LogSurvey.of(file, NAME, options(http));
        HeapBudget.of(desk.book()).require(survey.sheet());
        return survey;
    }

    private static Json worded(List<Message> warnings) {
        return Json.of("warnings", Wording.PAGE.all(warnings)).with("messages", Wording.PAGE.json(warnings));
    }

    private Json glance(Context http) {
        LogSurvey survey = survey(uploads.file(http.pathParam("id")), http);

        List<Message> warnings = new ArrayList<>();
        Json json = Json.of(ColumnPreview.of(survey))
                .with(
                        "roles",
                        ColumnRole.OF_LOG.stream()
                                .map(role -> Json.of("role", role).with("label", Wording.PAGE.of(role.term())))
                                .toList());
        List<Question> questions = List.of();
        try {
            Shop shop = desk.quoterIfSetUp().map(SolvedShop::shop).orElse(Shop.of(1, 8));
            LogReading read = LogReader.read(survey, shop, warnings::add);
            questions = read.questions();
            json.with(
                            "overview",
                            read.summary().lines().stream()
                                    .map(Wording.PAGE::of)
                                    .toList())
                    .withAll(read.json(Wording.PAGE))
                    .with("workCentres", workCentres(read))
                    .with("quotes", read.log().orders().size());
            if (!new ExportedCells(read).hasOwnRecords()) {
                read.usable();
                read.history(shop, warning -> {});
            }
            json.with("problem", null);
        } catch (InvalidInputException e) {
            json.with("problem", Wording.PAGE.of(Reason.of(e)))
                    .with("refusal", Wording.PAGE.json(List.of(Reason.of(e))));
            questions = questions.isEmpty() ? survey.questionsAfter(Reason.of(e)) : questions;
        }
        return json.withAll(Question.json(questions, Wording.PAGE)).withAll(worded(warnings));
    }

    /** A centre that never has hours, in a log that has some, is taken to be outside. */
    private static List<Json> workCentres(LogReading read) {
        Map<String, List<Operation>> byName = new LinkedHashMap<>();
        read.log().orders().stream()
                .flatMap(order -> order.route().stream())
                .filter(step -> !step.workCentre().isEmpty())
                .forEach(step -> byName.computeIfAbsent(
                                step.workCentre().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(step));
        boolean hasHours = read.hasHours();
        Predicate<List<Operation>> outside = steps -> steps.stream().allMatch(step -> step.hours() == 0)
                && (hasHours
                        || steps.stream().anyMatch(step -> step.outsideDays().isPresent()));
        return byName.values().stream()
                .limit(MOST_CENTRES)
                .map(steps -> Json.of("name", steps.get(0).workCentre()).with("outside", outside.test(steps)))
                .toList();
    }

    private Json importLog(Context http) throws IOException {
        String upload = http.queryParam("upload");
        try (TemporaryFile body = TemporaryFile.holding(RequestReader.bytes(http, Uploads.MOST_BYTES))) {
            List<Message> warnings = new ArrayList<>();
            LogReading read = LogReader.read(
                    survey(upload == null ? body.file() : uploads.file(upload), http),
                    desk.quoter().shop(),
                    warnings::add);
            ImportPlan.Refused refused =
                    refused(http, upload == null ? "" : Files.readString(body.file(), StandardCharsets.ISO_8859_1));
            ImportPlan plan;
            if (QueryReader.isPreview(http)) {
                plan = desk.imports().plan(read, refused, warnings::add);
            } else {
                ImportBatch batch = ImportBatch.ofFile(
                        desk, ItemText.cut(QueryReader.of(http).text("name", "a spreadsheet")));
                rememberAnswers(http, read);
                plan = desk.imports().add(read, refused, batch, warnings::add);
            }
            return plan.json().withAll(read.json(Wording.PAGE)).withAll(worded(warnings));
        }
    }

    /** Beside an upload, the body may list what to leave out, since a query has no room for thousands of ids. */
    private static ImportPlan.Refused refused(Context http, String body) {
        Node lists =
                Documents.json(body.startsWith("{") ? body : "{}", "the body").allow("refuse refuseLines");
        Set<Long> ids = new HashSet<>(QueryReader.wholes(http, "refuse"));
        lists.items("refuse").forEach(id -> ids.add((long) id.integer()));
        Set<Long> lines = lists.items("refuseLines").stream()
                .map(line -> (long) line.integer())
                .collect(Collectors.toSet());
        return new ImportPlan.Refused(ids::contains, lines::contains);
    }

    private void rememberAnswers(Context http, LogReading read) {
        if (!QueryReader.isPreview(http)) {
            DeskLayouts.keep(desk, options(http).answering(read.columns().layout()));
        }
    }

    private Json changeSettings(Context http) {
        Node body = RequestReader.json(http).allow("settings refit alsoPast seenVersion");
        List<Message> warnings = new ArrayList<>();
        Optional<Path> file = Optional.ofNullable(http.queryParam("upload")).map(uploads::file);
        List<LogReading> readings = new ArrayList<>();
        ShopSettings.Change change = new ShopSettings.Change(
                body.get("settings"),
                file.map(path -> shop -> {
                    readings.add(LogReader.read(survey(path, http), shop, warnings::add));
                    return readings.get(readings.size() - 1);
                }),
                body.flag("refit"),
                body.flag("alsoPast"),
                Precondition.of(body),
                body + " " + file + " " + options(http));
        Json effect = settings.change(change, QueryReader.isPreview(http), warnings);
        readings.forEach(read -> rememberAnswers(http, read));
        return effect.withAll(worded(warnings));
    }

    private void backup(Context http) throws IOException {
        try (TemporaryFile copy = TemporaryFile.holding(new byte[0])) {
            desk.book().copyTo(copy.file());
            Files.copy(
                    copy.file(), Http.download(http, "application/vnd.sqlite3", "backup.db", Files.size(copy.file())));
        }
    }
}
