package org.lltq.server.web;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Optional;
import org.lltq.io.text.Json;
import org.lltq.message.Message;
import org.lltq.server.book.DeskChange;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.setup.ShopSettings;

/** The latest changes of the floor, the lists and the settings, and taking one of them back. */
record UndoRoutes(Desk desk, ShopSettings settings) {
    /** So many changes of each area are listed, and can be undone. */
    private static final int LISTED = 20;

    void register(RoutesConfig routes) {
        Http.getJson(
                routes,
                "/api/changes",
                http -> listed(QueryReader.of(http).choice("area", DeskChange.Area.values(), DeskChange.Area.FLOOR)));
        routes.post("/api/changes/{id}/undo", Http.json(http -> listed(undo(http.pathParam("id")))));
    }

    private Json listed(DeskChange.Area area) {
        List<DeskChange.Made> latest = desk.book().history(area, LISTED);
        return Json.of(
                "changes",
                latest.stream()
                        .map(made -> Json.of(made).without("change").with("canUndo", canUndo(made, latest)))
                        .toList());
    }

    private static boolean canUndo(DeskChange.Made made, List<DeskChange.Made> newestFirst) {
        return newestFirst.stream()
                .filter(other -> !other.undone()
                        && other.change().subject().equals(made.change().subject()))
                .findFirst()
                .equals(Optional.of(made));
    }

    private DeskChange.Area undo(String id) {
        synchronized (desk) {
            for (DeskChange.Area area : DeskChange.Area.values()) {
                List<DeskChange.Made> latest = desk.book().history(area, LISTED);
                for (DeskChange.Made made : latest) {
                    if (id.equals(Long.toString(made.id()))) {
                        if (!canUndo(made, latest)) {
                            throw RefusedException.conflict(Message.of("changeOvertaken", made.words()));
                        }
                        undo(made);
                        return area;
                    }
                }
            }
        }
        throw new RefusedException(RefusedException.NOT_FOUND, Message.of("noSuchChange", id, LISTED));
    }

    private void undo(DeskChange.Made made) {
        switch (made.change().area()) {
            case SETTINGS -> settings.undo(made);
            case FLOOR -> desk.storeCapacity(writes -> writes.undo(made));
            default -> desk.store(writes -> writes.undo(made));
        }
    }
}
