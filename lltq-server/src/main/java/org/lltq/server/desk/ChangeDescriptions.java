package org.lltq.server.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lltq.io.field.Field;
import org.lltq.io.field.FieldTable;
import org.lltq.io.field.OrderFields;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.UserText;
import org.lltq.io.text.Wording;
import org.lltq.message.Setting;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteStatus;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/** Says in a planner's words how an entry has changed. */
final class ChangeDescriptions {
    private ChangeDescriptions() {}

    static String between(BookEntry before, BookEntry after) {
        Order was = before.order();
        Order is = after.order();
        List<String> words = new ArrayList<>();
        if (before.marked() != after.marked()) {
            words.add(status(before, after));
        } else {
            tell(words, "Day won", before.wonOn(), after.wonOn());
            tell(words, "Day delivered", was.delivered(), is.delivered());
            if (after.piecesDelivered() != before.piecesDelivered()
                    && after.marked() == QuoteStatus.WON
                    && is.lines().stream().anyMatch(line -> line.pieces() > 0)) {
                words.add(Numbers.plain(after.piecesDelivered()) + " of "
                        + Numbers.plain(is.item().quantity().orElse(0)) + " pieces delivered");
            } else if (after.hoursDelivered() != before.hoursDelivered() && after.marked() == QuoteStatus.WON) {
                words.add(hours(after.hoursDelivered()) + " of " + hours(is.hours()) + " delivered");
            }
        }
        tell(words, "Reference", text(was.id()), text(is.id()));
        tell(words, "Promise", was.promised(), is.promised());
        tell(words, "Work", work(was), work(is));
        if (was.lineItems().isEmpty() && is.lineItems().isEmpty()) {
            tellItem(words, was.item(), is.item());
        } else {
            tell(words, "Lines", Optional.of(lines(before)), Optional.of(lines(after)));
        }
        tell(words, OrderFields.ORDER, was, is);
        tell(words, QuoteNotes.FIELDS, before.notes(), after.notes());
        if (before.marked().outcome() == after.marked().outcome()) {
            if (before.operationsDone() != after.operationsDone()) {
                words.add(after.operationsDone() + " of " + is.route().size() + " operations done");
            }
            if (before.isRushed() != after.isRushed()) {
                words.add(after.isRushed() ? "Put first" : "No longer first");
            }
        }
        return words.isEmpty() ? "Details changed." : String.join(". ", words) + ".";
    }

    private static String lines(BookEntry entry) {
        return entry.lineItems().stream()
                .map(LineItem::item)
                .map(item ->
                        amount(item.quantity()).map(count -> count + " of ").orElse("")
                                + text(item.part()).orElse("other work")
                                + item.materialDate()
                                        .filter(any -> entry.lineItems().size() > 1)
                                        .map(day -> " (material on " + UserText.day(day) + ")")
                                        .orElse(""))
                .collect(Collectors.joining(" and "));
    }

    private static void tellItem(List<String> words, Item was, Item is) {
        tell(words, OrderFields.ITEM, was, is);
        for (String name : TypedFacts.changedAttributes(was, is)) {
            tell(
                    words,
                    "Attribute " + UserText.quoted(name),
                    text(was.attributes().getOrDefault(name, "")),
                    text(is.attributes().getOrDefault(name, "")));
        }
    }

    /** Returns how an entry came into the book. */
    static String origin(BookEntry first, boolean quotedHere) {
        Order order = first.order();
        if (first.marked() == QuoteStatus.DECLINED) {
            return "Declined.";
        }
        return (quotedHere ? "Quoted" : "Imported")
                + (order.item().part().isEmpty() ? "" : " " + lines(first))
                + first.firstPromise()
                        .map(date -> " with a promise for " + UserText.day(date))
                        .orElse("")
                + (!first.offered().statesChance()
                        ? ""
                        : ", at a " + Numbers.percent(first.offered().statedChance()) + " chance of being on time")
                + "."
                + (first.marked() == QuoteStatus.OPEN
                        ? ""
                        : " It was " + UserText.key(first.marked())
                                + order.delivered()
                                        .or(order::decided)
                                        .map(date -> " on " + UserText.day(date))
                                        .orElse("")
                                + ".");
    }

    private static String status(BookEntry before, BookEntry after) {
        return switch (after.marked()) {
            case OPEN -> "Opened again";
            case WON ->
                before.marked() == QuoteStatus.DELIVERED
                        ? "Not delivered after all"
                        : "Won"
                                + after.wonOn()
                                        .map(day -> " on " + UserText.day(day))
                                        .orElse("");
            case DELIVERED ->
                (before.marked() == QuoteStatus.WON ? "Delivered" : "Won, and delivered")
                        + after.order()
                                .delivered()
                                .map(day -> " on " + UserText.day(day))
                                .orElse("");
            default -> "Marked " + UserText.key(after.marked());
        };
    }

    private static void tell(List<String> words, String what, Optional<?> was, Optional<?> is) {
        if (!was.equals(is)) {
            words.add(what
                    + (is.isEmpty()
                            ? " removed"
                            : was.map(value -> " changed from " + shown(value)).orElse(" set") + " to "
                                    + shown(is.get())));
        }
    }

    private static <H> void tell(List<String> words, FieldTable<H> table, H was, H is) {
        for (Field<H, ?> field : table.with(Field.Use.DESCRIBED)) {
            tell(
                    words,
                    Wording.PAGE.of(Setting.of("title." + field.name())),
                    field.valueIn(was).map(ChangeDescriptions::quoted),
                    field.valueIn(is).map(ChangeDescriptions::quoted));
        }
    }

    private static Object quoted(Object value) {
        return value instanceof String text
                ? UserText.quoted(text)
                : value instanceof Double number ? Numbers.plain(number) : value;
    }

    private static String shown(Object value) {
        return value instanceof LocalDate date ? UserText.day(date) : value.toString();
    }

    private static Optional<String> text(String typed) {
        return typed.isEmpty() ? Optional.empty() : Optional.of(UserText.quoted(typed));
    }

    private static Optional<String> amount(OptionalDouble number) {
        return number.stream().mapToObj(Numbers::plain).findFirst();
    }

    private static Optional<String> work(Order order) {
        return order.route().isEmpty()
                ? Optional.empty()
                : Optional.of(order.route().stream()
                        .map(step -> (step.workCentre() + " " + size(step)).strip())
                        .collect(Collectors.joining(" + ")));
    }

    private static String size(Operation step) {
        return amount(step.outsideDays()).map(days -> days + " d").orElse(step.hours() == 0 ? "" : hours(step.hours()));
    }

    private static String hours(double hours) {
        return Numbers.significant(hours, 6) + " h";
    }
}
