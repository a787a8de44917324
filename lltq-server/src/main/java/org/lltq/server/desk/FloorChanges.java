package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lltq.api.Shop;
import org.lltq.api.WorkingHours;
import org.lltq.message.Message;
import org.lltq.server.book.DeskChange;
import org.lltq.shop.floor.BacklogCount;
import org.lltq.shop.floor.CapacityHistory;
import org.lltq.shop.floor.Stops;
import org.lltq.shop.promise.FloorProjection;

/** Enters counts of the work, and overtime, closures and breakdowns. Each returns what it does to the promises; a preview stores nothing. */
public record FloorChanges(Desk desk) {
    private static final String COUNT = "count";

    /** Takes a count of the hours on the floor, by centre as in a {@link BacklogCount}. */
    public List<FloorProjection.Effect> count(Map<String, Double> hours, boolean preview) {
        List<Message> counted = new TreeMap<>(hours)
                .entrySet().stream()
                        .map(centre ->
                                Message.of("historyHoursAt", centre.getValue(), place(Optional.of(centre.getKey()))))
                        .toList();
        return change(
                COUNT,
                Message.of("historyCounted", counted),
                preview,
                held -> held.with(new BacklogCount(desk.today(), desk.book().nextTurn(), hours)));
    }

    /** Enters other hours. An entry of the same kind for the same days and centre is replaced. */
    public List<FloorProjection.Effect> add(WorkingHours.Change change, boolean workingDaysOnly, boolean preview) {
        List<WorkingHours.Change> parts = workingDaysOnly ? onWorkingDays(change) : List.of(change);
        return change(
                subject(change),
                Message.of("historyHoursEntered", words(change)),
                preview,
                held -> held.withHours(Stream.concat(
                                held.hours().stream()
                                        .filter(other -> parts.stream().noneMatch(part -> replaces(part, other))),
                                parts.stream())
                        .toList()));
    }

    public List<FloorProjection.Effect> remove(WorkingHours.Change change, boolean preview) {
        return change(subject(change), Message.of("historyHoursRemoved", words(change)), preview, held -> {
            if (!held.hours().contains(change)) {
                throw new RefusedException(RefusedException.NOT_FOUND, Message.of("noSuchHoursChange"));
            }
            return held.withHours(
                    held.hours().stream().filter(other -> !other.equals(change)).toList());
        });
    }

    /** Says which entries a new one replaces, and which stops outweigh it. */
    public List<Message> warnings(WorkingHours.Change change) {
        List<Message> warnings = new ArrayList<>();
        for (WorkingHours.Change other : desk.book().capacityHistory().hours()) {
            if (replaces(change, other) && !change.equals(other)) {
                warnings.add(Message.of("hoursReplace", words(other)));
            } else if (Stops.outweighs(other, change) || Stops.outweighs(change, other)) {
                boolean older = Stops.outweighs(other, change);
                warnings.add(Message.of("stopOutweighs", words(older ? other : change), words(older ? change : other)));
            }
        }
        return warnings;
    }

    /** Leaves the weekends and holidays out of a range, unless it has nothing else. */
    private List<WorkingHours.Change> onWorkingDays(WorkingHours.Change change) {
        Shop shop = desk.quoter().scenario().shop().orElseThrow();
        Shop calendar = change.workCentre()
                .filter(any -> change.setsHours())
                .map(shop::forMachineAt)
                .orElse(shop);
        List<WorkingHours.Change> parts = Stops.only(change, calendar::isOpen);
        return parts.isEmpty() || change.hours() == 0 ? List.of(change) : parts;
    }

    private static boolean replaces(WorkingHours.Change change, WorkingHours.Change other) {
        return subject(change).equalsIgnoreCase(subject(other))
                && change.machines().isPresent() == other.machines().isPresent()
                && Stops.isStop(change) == Stops.isStop(other);
    }

    private static String subject(WorkingHours.Change change) {
        return change.from() + " " + change.to() + " " + change.workCentre().orElse("");
    }

    private static Object place(Optional<String> centre) {
        return centre.filter(name -> !name.isEmpty()).<Object>map(name -> name).orElse(Message.of("wholeShop"));
    }

    private static Message words(WorkingHours.Change change) {
        Message what;
        if (change.daysLate().isPresent()) {
            what = Message.of("hoursLate", change.daysLate().getAsDouble());
        } else if (change.machines().isPresent()) {
            what = Message.of("hoursMachines", change.machines().getAsInt());
        } else {
            what = change.hours() == 0 ? Message.of("hoursClosed") : Message.of("historyHours", change.hours());
        }
        return change.from().equals(change.to())
                ? Message.of("hoursOnDay", place(change.workCentre()), what, change.from())
                : Message.of("hoursOnDays", place(change.workCentre()), what, change.from(), change.to());
    }

    private List<FloorProjection.Effect> change(
            String subject, Message words, boolean preview, UnaryOperator<CapacityHistory> edit) {
        synchronized (desk) {
            SolvedShop present = desk.quoter();
            LocalDate today = desk.today();
            CapacityHistory held = desk.book().capacityHistory();
            CapacityHistory changed = edit.apply(held);
            List<FloorProjection.Effect> effects = present.schedule(today)
                    .effectsOf(present.supposing(present.solution(), changed, today)
                            .schedule(today));
            if (!preview && !changed.equals(held)) {
                desk.storeCapacity(writes -> {
                    writes.set(changed);
                    writes.made(DeskChange.ofFloor(subject, held, changed), words);
                });
            }
            return effects;
        }
    }
}
