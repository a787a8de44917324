package org.lltq.server.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Part;
import org.lltq.server.desk.Desk;
import org.lltq.shop.floor.QueuedOperation;
import org.lltq.shop.floor.ShopLayout;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.promise.ShopState;

/** What to run next at each centre, and what lltq only believes to be done. Every operation that is not ticked off is in one of the two. */
public final class RunSheetJson {
    /** Keeps a moment at the end of a day from falling on that day, when it stands for the start of the next. */
    private static final double MOMENT = 1e-6;

    private final Desk desk;
    private final ShopState state;
    private final ShopLayout layout;

    /** By order and line: the operation that is next. */
    private final Map<List<Long>, QueuedOperation> next;

    public RunSheetJson(Desk desk) {
        this.desk = desk;
        state = desk.quoter().ledger().on(desk.today());
        layout = state.loads().layout();
        next = operations().stream()
                .collect(Collectors.toMap(
                        step -> lineOf(step.key(), step.line()),
                        step -> step,
                        BinaryOperator.maxBy(Comparator.comparingInt(QueuedOperation::stepsAfter))));
    }

    /** Leaves out a line that its order has lost since, which the floor keeps without any work. */
    private List<QueuedOperation> operations() {
        return state.runSheet().operations().stream()
                .filter(step -> step.line() < desk.find(step.key()).lineItems().size())
                .toList();
    }

    private static List<Long> lineOf(long id, int line) {
        return List.of(id, (long) line);
    }

    /** Returns up to so many operations of each centre, and as many that are believed done. */
    public Json json(int limit) {
        Map<Integer, List<QueuedOperation>> queues =
                operations().stream().collect(Collectors.groupingBy(QueuedOperation::centre));
        List<Json> centres = new ArrayList<>();
        for (int centre = 0; centre < layout.size(); centre++) {
            List<QueuedOperation> queue = queues.getOrDefault(centre, List.of());
            centres.add(FloorJson.centre(layout, centre)
                    .with("outside", layout.centre(centre).isOutside())
                    .with("total", queue.size())
                    .with("queue", queue.stream().limit(limit).map(this::queued).toList()));
        }
        List<Believed> believed = state.openKeys().stream()
                .map(desk::find)
                .flatMap(this::believedDone)
                .toList();
        return Json.of("on", state.on())
                .with("workCentres", centres)
                .with("believedDoneTotal", believed.size())
                .with(
                        "believedDone",
                        believed.stream()
                                .sorted(Comparator.comparing(
                                        each -> each.entry.order().promised().orElse(LocalDate.MAX)))
                                .limit(limit)
                                .map(each -> operation(each.entry, each.line, each.position)
                                        .with(
                                                "workCentre",
                                                QuoteJson.orNull(operations(each.entry, each.line)
                                                        .get(each.position)
                                                        .workCentre())))
                                .toList());
    }

    /** An operation, by its position in its line. */
    private record Believed(BookEntry entry, int line, int position) {}

    private Stream<Believed> believedDone(BookEntry entry) {
        return IntStream.range(0, entry.isOnHold() ? 0 : entry.lineItems().size())
                .filter(line -> entry.quantity(line) == 0 || entry.piecesDelivered(line) < entry.quantity(line))
                .boxed()
                .flatMap(line -> {
                    QueuedOperation step = next.get(lineOf(entry.id(), line));
                    int reached = step == null ? operations(entry, line).size() : position(entry, step);
                    return IntStream.range(entry.operationsDone(line), reached)
                            .mapToObj(position -> new Believed(entry, line, position));
                });
    }

    private static List<Operation> operations(BookEntry entry, int line) {
        return ShopLayout.ofLine(entry.operations(), line);
    }

    /**
     * Finds a step of the floor among its line's operations. The floor spreads work that names no centre over all of them, so
     * one step may stand for several operations, or several steps for one. The first that is not ticked off then stands for them.
     */
    private int position(BookEntry entry, QueuedOperation step) {
        List<Operation> operations = operations(entry, step.line());
        IntPredicate isHere =
                at -> layout.listsCentres() && layout.indexOf(operations.get(at).workCentre()) == step.centre();
        int done = Math.min(entry.operationsDone(step.line()), operations.size() - 1);
        int counted = operations.size() - 1 - step.stepsAfter();
        return counted >= done && isHere.test(counted)
                ? counted
                : IntStream.range(done, operations.size())
                        .filter(isHere)
                        .findFirst()
                        .orElse(done);
    }

    private Json queued(QueuedOperation step) {
        BookEntry entry = desk.find(step.key());
        QueuedOperation first = Objects.requireNonNull(next.get(lineOf(step.key(), step.line())));
        LocalDate start = layout.timeline().date(step.start() + MOMENT);
        boolean spread = layout.listsCentres()
                && layout.indexOf(operations(entry, step.line())
                                .get(position(entry, step))
                                .workCentre())
                        < 0;
        return operation(entry, step.line(), position(entry, step))
                .with("canTick", !spread || step.stepsAfter() == 0)
                .with("hours", step.hours())
                .with("startOn", start.isBefore(state.on()) ? state.on() : start)
                .with("startedOn", Optional.of(start).filter(state.on()::isAfter))
                .with("endOn", layout.timeline().date(Math.max(step.start() + MOMENT, step.end())))
                .with(
                        "comesFrom",
                        first.equals(step)
                                ? null
                                : layout.centre(first.centre()).name())
                .with("awaitsMaterial", step.awaitsMaterial())
                .with("overdue", state.runSheet().isOverdue(step.key()));
    }

    private Json operation(BookEntry entry, int line, int position) {
        Item item = entry.lineItems().get(line).item();
        return new FloorJson(desk)
                .named(entry.id())
                .with("line", line)
                .with("operation", position + 1)
                .with("description", QuoteJson.orNull(description(entry, line, position)))
                .with("part", QuoteJson.orNull(item.part()))
                .with("quantity", item.quantity())
                .with(
                        "piecesLeft",
                        item.quantity().isEmpty() ? null : entry.quantity(line) - entry.piecesDelivered(line));
    }

    /** Returns what was typed for an operation, or else what the list of parts says of that step. */
    private String description(BookEntry entry, int line, int position) {
        long before =
                entry.operations().stream().filter(step -> step.line() < line).count();
        String typed = entry.notes().label((int) before + position);
        String centre = operations(entry, line).get(position).workCentre();
        return typed.isEmpty()
                ? desk.book().parts().saved(entry.lineItems().get(line).item().part()).stream()
                        .flatMap(part ->
                                part.operations().stream().skip(position).limit(1))
                        .filter(step -> step.workCentre().equalsIgnoreCase(centre))
                        .map(Part.Step::description)
                        .findAny()
                        .orElse("")
                : typed;
    }
}
