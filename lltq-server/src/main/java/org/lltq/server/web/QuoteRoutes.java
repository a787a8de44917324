package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.field.Field;
import org.lltq.io.field.FieldTable;
import org.lltq.io.field.OrderFields;
import org.lltq.io.field.TypedText;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.OpenQuotes;
import org.lltq.server.desk.Precondition;
import org.lltq.server.desk.QuoteChanges;
import org.lltq.server.desk.QuoteHistory;
import org.lltq.server.desk.QuoteRecorder;
import org.lltq.server.desk.QuoteRequest;
import org.lltq.server.desk.Quoting;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.view.BookPage;
import org.lltq.server.view.FloorJson;
import org.lltq.server.view.QuoteJson;
import org.lltq.server.view.QuoteLetter;

/** Asking for a date, and the quotes in the book. */
record QuoteRoutes(Desk desk, Supplier<RequestReader> requests) {
    private static final int USUAL_PAGE = 50;
    private static final int LARGEST_PAGE = 500;
    private static final int FURTHEST_OFFSET = 10_000_000;
    private static final List<FieldTable<?>> TABLES = List.of(OrderFields.ITEM, OrderFields.ORDER, QuoteNotes.FIELDS);
    private static final String TERMS = "size operations lines attributes promiseDate price";
    private static final String OF_A_QUOTE = keys(
            TERMS + " customer reference margin seenOnTimeProbability quantities otherDates evenIfRisky requestId",
            Field.Use.QUOTED);
    private static final String OF_A_CHANGE = keys(
            "status deliveredOn wonOn operationsDone deliverPart deliverPieces rush freshDate lostReason validUntil option options putBack onHold "
                    + TERMS,
            Field.Use.PATCHED);

    /** Adds the keys of the plain fields to those that have code of their own. */
    private static String keys(String own, Field.Use use) {
        return TABLES.stream()
                .flatMap(table -> table.keys(use).stream())
                .collect(Collectors.joining(" ", own + " ", ""));
    }

    void register(RoutesConfig routes) {
        routes.post("/api/inquiries", Http.json(this::inquire));
        routes.post("/api/quotes", Http.json(this::record));
        Http.getJson(routes, "/api/quotes", this::list);
        Http.getJson(routes, "/api/quotes/{id}", this::show);
        Http.getJson(routes, "/api/quotes/{id}/letter", http -> letter(http).json());
        routes.post("/api/quotes/{id}/letter", Http.json(http -> {
            QuoteLetter letter = letter(http);
            new QuoteChanges(desk).note(id(http), letter.inHistory());
            return letter.json();
        }));
        routes.patch("/api/quotes/{id}", Http.json(this::change));
        routes.post(
                "/api/quotes/{id}/undo",
                Http.json(http -> whole(new QuoteChanges(desk)
                        .undo(
                                id(http),
                                Precondition.of(RequestReader.jsonIfAny(http).allow("seenVersion"))))));
        Http.getJson(routes, "/api/quotes/{id}/history", http -> QuoteHistory.of(desk.book(), desk.find(id(http))));
    }

    /** Takes the body of a quote too, so that one can be tried before it is recorded. */
    private Json inquire(Context http) {
        Node body = RequestReader.json(http).allow(OF_A_QUOTE, "curve menu");
        QuoteRequest request = requests.get().request(body);
        Quoting quoting = new Quoting(desk);
        Quoting.Answered answer = quoting.answer(request);
        Json json = answer.json();
        if (body.flag("curve")) {
            json.with("curve", answer.view().curve());
        }
        if (!request.quantities().isEmpty()) {
            json.with(
                    "byQuantity",
                    quoting.byQuantity(request, answer).stream()
                            .map(Quoting.Answered::jsonWithQuantity)
                            .toList());
        }
        Optional<LocalDate> wished = answer.request().inquiry().wished();
        if (body.flag("menu") || wished.isPresent()) {
            json.with("menu", answer.view().menu(wished, answer.transit()::arrivalIfOther));
        }
        return json;
    }

    private QuoteLetter letter(Context http) {
        return new QuoteLetter(desk.quoter().scenario().name(), desk.find(id(http)), desk.today());
    }

    private String show(Context http) {
        BookEntry entry = desk.find(id(http));
        return new QuoteJson(desk.quoter(), desk.today())
                .whole(desk.book(), entry, Json.of("today", new OpenQuotes(desk).outlook(entry)));
    }

    private String record(Context http) {
        Node body = RequestReader.json(http).allow(OF_A_QUOTE);
        QuoteRecorder.Recorded recorded = new QuoteRecorder(desk)
                .record(
                        requests.get().request(body),
                        new QuoteRecorder.Sending(
                                TypedText.name(body, "reference"),
                                TypedText.name(body, "requestId"),
                                body.numberUpTo("seenOnTimeProbability", 1).orElse(0),
                                body.flag("evenIfRisky")));
        http.status(recorded.created() ? HttpStatus.CREATED : HttpStatus.OK)
                .header("Location", "/api/quotes/" + recorded.entry().id());
        return new QuoteJson(desk.quoter(), desk.today())
                .whole(
                        desk.book(),
                        recorded.entry(),
                        warnings(recorded.warnings()).sparse());
    }

    private Json list(Context http) {
        Node query = QueryReader.of(http);
        BookPage.Sort sort = query.choice("sort", BookPage.Sort.values(), BookPage.Sort.ID);
        return new BookPage(
                        Optional.ofNullable(query.optional("status"))
                                .map(status -> status.choice(QuoteStatus.values())),
                        Optional.ofNullable(http.queryParam("reference")),
                        query.text("q", ""),
                        QueryReader.whole(http, "before", Long.MAX_VALUE, 1, Long.MAX_VALUE),
                        sort,
                        query.optional("descending") == null ? sort == BookPage.Sort.ID : query.flag("descending"),
                        (int) QueryReader.whole(http, "offset", 0, 0, FURTHEST_OFFSET),
                        (int) QueryReader.whole(http, "limit", USUAL_PAGE, 1, LARGEST_PAGE))
                .page(desk.book(), new QuoteJson(desk.quoter(), desk.today()));
    }

    private String change(Context http) {
        long id = id(http);
        Node body = RequestReader.json(http).allow(OF_A_CHANGE, "seenVersion line asBelieved");
        if (TABLES.stream().noneMatch(table -> table.isPatchedBy(body))
                && !body.entries().containsKey("attributes")
                && Stream.of(OF_A_CHANGE.split(" ")).allMatch(key -> body.optional(key) == null)) {
            throw body.error(Message.of("patchChangesNothing", List.of(OF_A_CHANGE.split(" "))));
        }
        QuoteChanges.Changed changed = new QuoteChanges(desk)
                .change(
                        id,
                        Precondition.of(body),
                        QueryReader.isPreview(http),
                        draft -> new ChangeReader(desk, requests.get(), body, draft).apply());
        Json more = warnings(changed.warnings());
        changed.effects().ifPresent(effects -> more.with("effects", new FloorJson(desk).effects(effects)));
        return new QuoteJson(changed.quoter(), desk.today()).whole(desk.book(), changed.entry(), more);
    }

    private static Json warnings(List<Message> warnings) {
        return Json.of("warnings", warnings.stream().map(Wording.PAGE::of).toList());
    }

    private String whole(BookEntry entry) {
        return new QuoteJson(desk.quoter(), desk.today()).whole(desk.book(), entry, new Json());
    }

    private static long id(Context http) {
        if (!http.pathParam("id").matches("\\d{1,18}")) {
            throw new RefusedException(
                    RefusedException.NOT_FOUND,
                    Message.of("noSuchQuote", Message.of("typedText", http.pathParam("id"))));
        }
        return Long.parseLong(http.pathParam("id"));
    }
}
