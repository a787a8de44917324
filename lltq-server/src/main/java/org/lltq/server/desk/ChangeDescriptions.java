package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.field.Field;
import org.lltq.io.field.FieldTable;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteOption;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.floor.FloorEvent;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Says how an entry has changed, for its history. */
final class ChangeDescriptions {
    private final List<Object> changes = new ArrayList<>();

    private ChangeDescriptions() {}

    static Message between(BookEntry before, BookEntry after) {
        ChangeDescriptions told = new ChangeDescriptions();
        told.course(before, after);
        told.terms(before, after);
        if (before.marked().outcome() == after.marked().outcome()) {
            told.progress(before, after);
        }
        return joined("historySentences", told.changes.stream())
                .map(all -> Message.of("historyEnd", all))
                .orElse(Message.of("historyDetails"));
    }

    private void course(BookEntry before, BookEntry after) {
        Order is = after.order();
        if (before.marked() != after.marked()) {
            changes.add(status(before, after));
            return;
        }
        tell(title("wonOn"), before.wonOn(), after.wonOn());
        tell(title("deliveredOn"), before.order().delivered(), is.delivered());
        if (after.piecesDelivered() != before.piecesDelivered()
                && after.marked() == QuoteStatus.WON
                && is.lines().stream().anyMatch(line -> line.pieces() > 0)) {
            changes.add(Message.of(
                    "historyPieces",
                    after.piecesDelivered(),
                    is.item().quantity().orElse(0)));
        } else if (after.hoursDelivered() != before.hoursDelivered() && after.marked() == QuoteStatus.WON) {
            changes.add(Message.of("historyHoursDelivered", hours(after.hoursDelivered()), hours(is.hours())));
        }
    }

    private void terms(BookEntry before, BookEntry after) {
        Order was = before.order();
        Order is = after.order();
        tell(title("reference"), text(was.id()), text(is.id()));
        tell(title("promiseDate"), was.promised(), is.promised());
        tell(title("work"), work(was), work(is));
        if (was.lineItems().isEmpty() && is.lineItems().isEmpty()) {
            tell(OrderFields.ITEM, was.item(), is.item());
            for (String name : TypedFacts.changedAttributes(was.item(), is.item())) {
                tell(
                        Message.of("historyAttribute", name),
                        Optional.ofNullable(was.item().attributes().get(name)),
                        Optional.ofNullable(is.item().attributes().get(name)));
            }
        } else {
            tell(title("lines"), lines(before), lines(after));
        }
        tell(OrderFields.ORDER, was, is);
        if (before.awaitsAnswer() && after.awaitsAnswer() && !others(before).equals(others(after))) {
            changes.add(joined("historySemicolon", after.options().stream().map(ChangeDescriptions::option))
                    .map(all -> Message.of("historyOptions", all))
                    .orElseThrow());
        }
        tell(QuoteNotes.FIELDS, before.notes(), after.notes());
    }

    private void progress(BookEntry before, BookEntry after) {
        if (before.operationsDone() != after.operationsDone()) {
            changes.add(Message.of(
                    "historyOperations",
                    after.operationsDone(),
                    after.operations().size()));
        }
        if (!before.trail()
                .lastMove(FloorEvent.Kind.PUT_BACK)
                .equals(after.trail().lastMove(FloorEvent.Kind.PUT_BACK))) {
            changes.add(Message.of("historyPutBack"));
        }
        if (before.isOnHold() != after.isOnHold() && after.marked() == QuoteStatus.WON) {
            changes.add(after.isOnHold() ? Message.of("historyHeld") : Message.of("historyResumed"));
        }
        if (before.isRushed() != after.isRushed()) {
            changes.add(after.isRushed() ? Message.of("historyRushed") : Message.of("historyCalmed"));
        }
    }

    /** Says how an entry came into the book. */
    static Message origin(BookEntry first) {
        if (first.marked() == QuoteStatus.DECLINED) {
            return Message.of("historyDeclined");
        }
        Order order = first.order();
        boolean quotedHere = first.offered().statesChance();
        Object item = order.item().part().isEmpty() ? "" : lines(first).orElseThrow();
        Message came = quotedHere ? Message.of("historyQuoted", item) : Message.of("historyImported", item);
        Message promised = first.firstPromise()
                .map(date -> Message.of("historyPromise", came, date))
                .orElse(came);
        Message told = quotedHere
                ? Message.of(
                        "historyChance",
                        promised,
                        Numbers.percent(first.offered().statedChance()))
                : promised;
        return first.marked() == QuoteStatus.OPEN
                ? Message.of("historyEnd", told)
                : Message.of(
                        "historyItWas",
                        told,
                        on(UserText.key(first.marked()), order.delivered().or(order::decided)));
    }

    private static Object on(Object event, Optional<LocalDate> day) {
        return day.isEmpty() ? event : Message.of("historyOn", event, day.get());
    }

    private static Object status(BookEntry before, BookEntry after) {
        return switch (after.marked()) {
            case OPEN -> Message.of("historyReopened");
            case WON ->
                before.marked() == QuoteStatus.DELIVERED
                        ? Message.of("historyUndelivered")
                        : on(Message.of("historyWon"), after.wonOn());
            case DELIVERED ->
                on(
                        before.marked() == QuoteStatus.WON
                                ? Message.of("historyDelivered")
                                : Message.of("historyWonAndDelivered"),
                        after.order().delivered());
            default -> Message.of("historyMarked", UserText.key(after.marked()));
        };
    }

    private <H> void tell(FieldTable<H> table, H was, H is) {
        table.with(Field.Use.DESCRIBED)
                .forEach(field -> tell(title(field.name()), field.valueIn(was), field.valueIn(is)));
    }

    private void tell(Object title, Optional<?> was, Optional<?> is) {
        if (!was.equals(is)) {
            changes.add(
                    is.isEmpty()
                            ? Message.of("historyRemoved", title)
                            : was.isEmpty()
                                    ? Message.of("historySet", title, shown(is.get()))
                                    : Message.of("historyChanged", title, shown(was.get()), shown(is.get())));
        }
    }

    private static Setting title(String field) {
        return Setting.of("title." + field);
    }

    private static Object shown(Object value) {
        return value instanceof String typed ? Message.of("typedText", typed) : value;
    }

    private static Optional<String> text(String typed) {
        return Optional.of(typed).filter(any -> !any.isEmpty());
    }

    private static Optional<Object> lines(BookEntry entry) {
        return joined(
                "historyLines",
                entry.lineItems().stream()
                        .map(line -> line(line.item(), entry.lineItems().size() > 1)));
    }

    private static Object line(Item item, boolean oneOfSeveral) {
        Object part = item.part().isEmpty() ? Message.of("historyOtherWork") : shown(item.part());
        Object counted = item.quantity().isEmpty()
                ? part
                : Message.of("historyCount", item.quantity().getAsDouble(), part);
        return oneOfSeveral && item.materialDate().isPresent()
                ? Message.of("historyMaterial", counted, item.materialDate().get())
                : counted;
    }

    private static List<Object> others(BookEntry entry) {
        return entry.offered().others().stream().map(ChangeDescriptions::option).toList();
    }

    private static Object option(QuoteOption option) {
        Object dated = option.quantity().isEmpty()
                ? option.promiseDate()
                : Message.of("historyLotBy", option.pieces(), option.promiseDate());
        return option.price().isEmpty()
                ? dated
                : Message.of("historyAtPrice", dated, option.price().getAsDouble());
    }

    private static Optional<Object> work(Order order) {
        return joined("historySteps", order.route().stream().map(ChangeDescriptions::step));
    }

    private static Object step(Operation step) {
        Object size = step.outsideDays().isPresent()
                ? Message.of("historyDays", step.outsideDays().getAsDouble())
                : step.hours() == 0 ? Message.verbatim("") : hours(step.hours());
        return step.workCentre().isEmpty() ? size : Message.of("historyStep", step.workCentre(), size);
    }

    private static Message hours(double hours) {
        return Message.of("historyHours", Numbers.significant(hours, 6));
    }

    /** Joins the parts by a pattern that takes two. */
    private static Optional<Object> joined(String code, Stream<Object> parts) {
        return parts.reduce((earlier, later) -> Message.of(code, earlier, later));
    }
}
