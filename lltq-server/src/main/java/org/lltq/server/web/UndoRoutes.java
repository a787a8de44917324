package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import org.lltq.io.text.Json;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.DeskChange;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.ImportUndo;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.setup.ShopSettings;

/** The latest changes of the floor, the lists and the settings, the latest imports, and taking one of them back. */
record UndoRoutes(Desk desk, ShopSettings settings) {

    void register(RoutesConfig routes) {
        Http.getJson(
                routes,
                "/api/changes",
                http -> listed(QueryReader.of(http).choice("area", DeskChange.Area.values(), DeskChange.Area.FLOOR)));
        routes.post("/api/changes/{id}/undo", Http.json(this::undo));
    }

    private Json listed(DeskChange.Area area) {
        List<DeskChange.Made> latest = desk.book().history(area, DeskChange.KEPT);
        return Json.of(
                "changes",
                latest.stream()
                        .map(made -> json(made).with("canUndo", canUndo(made, latest)))
                        .toList());
    }

    private static Json json(DeskChange.Made made) {
        return Json.of("id", made.id())
                .withAll(made.stamp().json())
                .with("words", made.words())
                .with("undone", made.undone())
                .with("undoing", made.undoing().map(stamp -> stamp.json().without("on")));
    }

    private static boolean canUndo(DeskChange.Made made, List<DeskChange.Made> newestFirst) {
        return !made.change().isFinal()
                && newestFirst.stream()
                        .filter(other -> !other.undone()
                                && other.change().subject().equals(made.change().subject()))
                        .findFirst()
                        .equals(Optional.of(made));
    }

    private Json undo(Context http) {
        String id = http.pathParam("id");
        DeskChange.Made made = find(id);
        DeskChange.Area area = made.change().area();
        List<Message> effects = List.of();
        // It is found again under the lock, since it may have been overtaken meanwhile.
        if (QueryReader.isPreview(http)) {
            effects = new ImportUndo(desk.book(), made.change().trace()).effects();
        } else if (area == DeskChange.Area.IMPORTS) {
            synchronized (desk.imports()) {
                effects = desk.imports().undo(find(id));
            }
            desk.learnSoon();
        } else {
            synchronized (desk) {
                undo(find(id));
            }
        }
        return listed(area)
                .with("effects", effects.stream().map(Wording.PAGE::of).toList());
    }

    /** Returns a change that can still be undone. */
    private DeskChange.Made find(String id) {
        for (DeskChange.Area area : DeskChange.Area.values()) {
            List<DeskChange.Made> latest = desk.book().history(area, DeskChange.KEPT);
            for (DeskChange.Made made : latest) {
                if (id.equals(Long.toString(made.id()))) {
                    if (!canUndo(made, latest)) {
                        throw RefusedException.conflict(
                                Message.of(made.change().isFinal() ? "changeFinal" : "changeOvertaken", made.words()));
                    }
                    return made;
                }
            }
        }
        throw new RefusedException(RefusedException.NOT_FOUND, Message.of("noSuchChange", id, DeskChange.KEPT));
    }

    private void undo(DeskChange.Made made) {
        switch (made.change().area()) {
            case SETTINGS -> settings.undo(made);
            case FLOOR -> desk.storeCapacity(writes -> writes.undo(made));
            default -> desk.store(writes -> writes.undo(made));
        }
    }
}
