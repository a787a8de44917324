package org.lltq.server.book;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;
import org.lltq.shop.floor.CapacityHistory;

/**
 * A change of something other than a single quote, with all that is needed to take it back.
 *
 * @param subject names what was changed within its area. The changes of one subject are undone from the last backwards
 * @param earlierSettings the book's settings that it wrote, as they were before; empty text for one that did not exist
 * @param added the counts and hours that it entered; {@code removed} are those that it took away
 * @param trace what an import did to the quotes
 */
public record DeskChange(
        Area area,
        String subject,
        Map<String, String> earlierSettings,
        CapacityHistory added,
        CapacityHistory removed,
        ImportTrace trace) {
    /** So many changes of each area are kept, and can be undone. */
    public static final int KEPT = 20;

    /** A change of the settings that is listed, and cannot be taken back. */
    public static final DeskChange FINAL_SETTINGS = new DeskChange(
            Area.SETTINGS, "final", Map.of(), CapacityHistory.NONE, CapacityHistory.NONE, ImportTrace.NONE);

    /** The view on which a change is made and undone. */
    public enum Area {
        FLOOR,
        LISTS,
        SETTINGS,
        IMPORTS
    }

    /** A change as the book's history has it. */
    public record Made(long id, AuditStamp stamp, String words, Optional<AuditStamp> undoing, DeskChange change) {
        public boolean undone() {
            return undoing.isPresent();
        }
    }

    public boolean isFinal() {
        return area == Area.SETTINGS && subject.equals(FINAL_SETTINGS.subject);
    }

    /** Describes a change of some of the book's settings that is about to be made. */
    public static DeskChange ofSettings(Area area, String subject, Book book, Collection<String> names) {
        return new DeskChange(
                area,
                subject,
                names.stream()
                        .collect(Collectors.toMap(
                                name -> name, name -> book.setting(name).orElse(""))),
                CapacityHistory.NONE,
                CapacityHistory.NONE,
                ImportTrace.NONE);
    }

    public static DeskChange ofFloor(String subject, CapacityHistory before, CapacityHistory after) {
        return new DeskChange(
                Area.FLOOR, subject, Map.of(), after.minus(before), before.minus(after), ImportTrace.NONE);
    }

    Json stored() {
        return Json.of("area", area)
                .with("subject", subject)
                .with("settings", earlierSettings)
                .with("added", FloorRecords.json(added))
                .with("removed", FloorRecords.json(removed))
                .with("trace", RecordJson.text(trace));
    }

    static DeskChange read(Node node) {
        Map<String, String> settings = new HashMap<>();
        node.get("settings")
                .entries()
                .keySet()
                .forEach(name -> settings.put(name, node.get("settings").text(name, "")));
        return new DeskChange(
                node.get("area").choice(Area.values()),
                node.text("subject", ""),
                settings,
                FloorRecords.capacityHistory(node.items("added")),
                FloorRecords.capacityHistory(node.items("removed")),
                Optional.ofNullable(node.optional("trace"))
                        .map(text -> RecordJson.read(text.text(), ImportTrace.class))
                        .orElse(ImportTrace.NONE));
    }
}
