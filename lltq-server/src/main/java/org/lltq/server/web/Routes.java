package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import java.util.Optional;
import org.lltq.engine.Engine;
import org.lltq.io.text.Json;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.Replays;
import org.lltq.server.desk.Safekeeping;
import org.lltq.server.desk.WhatIf;
import org.lltq.server.erp.ErpPoller;
import org.lltq.server.setup.ShopSettings;

/** The REST routes; {@code openapi.json} describes them. */
public final class Routes {
    private final Desk desk;
    private final ShopSettings settings;
    private final WhatIf whatIf;
    private final Replays replays;
    private final ErpPoller poller;
    private final Safekeeping safekeeping;
    private final Authors authors;
    private final boolean bareUnits;
    private final Uploads uploads = new Uploads();
    /** Part of the revision, so that it changes when the desk restarts. */
    private final long started = System.currentTimeMillis();

    /** With {@code bareUnits}, a number without a unit means model units, as it does for a scenario without a shop. */
    public Routes(
            Desk desk,
            ShopSettings settings,
            Engine engine,
            ErpPoller poller,
            Safekeeping safekeeping,
            Optional<String> userHeader,
            boolean bareUnits) {
        this.safekeeping = safekeeping;
        authors = new Authors(userHeader);
        this.poller = poller;
        this.desk = desk;
        this.settings = settings;
        whatIf = new WhatIf(engine);
        replays = new Replays(desk, engine);
        this.bareUnits = bareUnits;
    }

    void close() {
        uploads.close();
        replays.close();
    }

    private RequestReader requests() {
        return new RequestReader(desk.quoter().shop(), bareUnits);
    }

    void register(RoutesConfig routes) {
        routes.before(http -> desk.actFor(authors.of(http)));
        Http.getJson(routes, "/api/health", http -> Json.of("status", "ok"));
        Http.getJson(
                routes,
                "/api/desk",
                http -> Json.of("revision", started + "/" + desk.book().revision() + "/" + desk.today())
                        .with("on", desk.today())
                        .with("setUp", desk.quoterIfSetUp().isPresent())
                        .with("rehearsal", desk.clock().isRehearsed())
                        .with("hasQuotes", !desk.book().entries().isEmpty())
                        .with("hasParts", !desk.book().parts().isEmpty())
                        .with("attributes", desk.book().recentAttributes())
                        .with("validDays", desk.validDays())
                        .with("erp", poller.brief())
                        .with("signedIn", authors.signedIn(http))
                        .withAll(safekeeping.json()));
        new QuoteRoutes(desk, this::requests).register(routes);
        new CatalogRoutes(desk, this::requests).register(routes);
        new FloorRoutes(desk, this::requests).register(routes);
        new UndoRoutes(desk, settings).register(routes);
        new FileRoutes(desk, settings, uploads).register(routes);
        new ErpRoutes(desk, poller, uploads).register(routes);
        Http.getJson(routes, "/api/worth", http -> replays.json());
        routes.post("/api/worth", Http.json(http -> {
            replays.start(RequestReader.jsonIfAny(http).allow("margin").numberIfAny("margin"));
            return replays.json();
        }));
        routes.delete("/api/worth", Http.json(http -> {
            replays.cancel();
            return replays.json();
        }));
        routes.post("/api/what-if", Http.json(http -> whatIf.run(desk.quoter().solution(), RequestReader.json(http))));
    }
}
