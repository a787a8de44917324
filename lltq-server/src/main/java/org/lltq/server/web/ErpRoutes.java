package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.desk.BookExport;
import org.lltq.server.desk.Desk;
import org.lltq.server.erp.ErpPoller;

/** The connection to an ERP system. No answer here holds the secret. */
record ErpRoutes(Desk desk, ErpPoller poller, Uploads uploads) {
    void register(RoutesConfig routes) {
        Http.getJson(routes, "/api/erp", http -> poller.json());
        routes.put("/api/erp", Http.json(http -> {
            Node body = RequestReader.json(http).allow("connection secret");
            poller.connect(body.get("connection").copy(), body.text("secret", ""));
            return poller.json();
        }));
        routes.delete("/api/erp", Http.json(http -> {
            poller.disconnect();
            return poller.json();
        }));
        routes.post("/api/erp/pass", Http.json(http -> {
            // What a pass brings is the ERP's doing, whoever asked for it.
            desk.actFor("");
            poller.runNow();
            return poller.json();
        }));
        routes.post("/api/erp/answers", Http.json(http -> {
            Node body = RequestReader.json(http).allow("question answer");
            poller.answer(body.get("question").text(), body.get("answer").integer());
            return poller.json();
        }));
        routes.post("/api/erp/history", Http.json(this::history));
    }

    /** Keeps the history as an upload, which the set-up then takes as it would a spreadsheet. */
    private Json history(Context http) throws IOException {
        Node body = RequestReader.jsonIfAny(http).allow("timeZone");
        String name = body.text("timeZone", "UTC");
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw body.error(Message.of("erpTimeZoneUnknown", name));
        }
        List<Message> warnings = new ArrayList<>();
        List<BookEntry> entries = poller.history(ZoneId.of(name), warnings::add);
        StringWriter csv = new StringWriter();
        BookExport.write(entries, desk.today(), csv);
        return Json.of("upload", uploads.keep(csv.toString().getBytes(StandardCharsets.UTF_8)))
                .with("quotes", entries.size())
                .with("warnings", warnings.stream().map(Wording.PAGE::of).toList());
    }
}
