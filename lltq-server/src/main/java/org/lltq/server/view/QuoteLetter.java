package org.lltq.server.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.Offered;
import org.lltq.server.book.Transit;
import org.lltq.server.desk.RefusedException;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Order;

/** A quote as its customer may see it. Chances, margins, hours and notes are the shop's own, and never come here. */
public record QuoteLetter(String shop, BookEntry entry) {

    public QuoteLetter {
        if (entry.order().promised().isEmpty()) {
            throw RefusedException.conflict(Message.of("letterWithoutDate", entry.name()));
        }
    }

    public Json json() {
        return Json.of("shop", shop)
                .with("reference", reference())
                .with("customerName", QuoteJson.orNull(entry.namedCustomer()))
                .with("on", entry.order().requested())
                .with(
                        "lines",
                        lines().stream()
                                .map(line -> Json.of(
                                                "part",
                                                QuoteJson.orNull(line.item().part()))
                                        .with("quantity", line.item().quantity())
                                        .with("price", line.price()))
                                .toList())
                .with("price", entry.order().price())
                .with("promised", transit().promised())
                .with(
                        "dates",
                        dates().stream()
                                .map(date -> Json.of(date)
                                        .with("arrivalDate", transit().arrivalIfOther(date.promiseDate())))
                                .toList())
                .with("text", text());
    }

    private String reference() {
        return entry.order().id().isEmpty()
                ? Long.toString(entry.id())
                : entry.order().id();
    }

    private Transit transit() {
        return entry.offered().transit();
    }

    /** Returns the letter's lines: the items or, if none names a part or quantity, the described operations. */
    private List<LineItem> lines() {
        List<LineItem> described = IntStream.range(0, entry.order().route().size())
                .filter(at -> entry.order().route().get(at).workCentre().isEmpty()
                        && !entry.notes().label(at).isEmpty())
                .mapToObj(at -> new LineItem(Item.NONE.withPart(entry.notes().label(at)), OptionalDouble.empty()))
                .toList();
        List<LineItem> named = entry.lineItems().stream()
                .filter(line ->
                        !line.item().part().isEmpty() || line.item().quantity().isPresent())
                .toList();
        return named.isEmpty() ? described : entry.lineItems();
    }

    /** Returns the dates on offer. Each day to order by is capped at the quote's last day. */
    private List<Offered.Choice> dates() {
        Order order = entry.order();
        LocalDate promised = order.promised().orElseThrow();
        LocalDate last = entry.notes().validUntil().orElse(promised);
        Offered told = entry.offered();
        return Stream.concat(
                        Stream.of(new Offered.Choice(
                                order.item().quantity(),
                                order.price(),
                                promised,
                                told.orderBy().or(order::requested).orElseThrow())),
                        told.choices().stream())
                .map(date -> new Offered.Choice(
                        date.quantity(),
                        date.price(),
                        date.promiseDate(),
                        date.orderBy().isAfter(last) ? last : date.orderBy()))
                .distinct()
                .sorted(Comparator.comparingDouble(
                                (Offered.Choice date) -> date.quantity().orElse(0))
                        .thenComparing(Offered.Choice::promiseDate))
                .toList();
    }

    private String text() {
        List<String> text = new ArrayList<>(List.of(
                shop,
                "Quote " + reference() + (entry.namedCustomer().isEmpty() ? "" : " for " + entry.namedCustomer()) + ", "
                        + Wording.PAGE.of(entry.order().requested().orElseThrow()),
                ""));
        boolean byQuantity =
                dates().stream().map(Offered.Choice::quantity).distinct().count() > 1;
        lines().forEach(line -> text.add(
                byQuantity
                        ? line.item().part()
                        : (pieces(line.item().quantity(), " x ") + line.item().part()).strip() + price(line.price())));
        if (entry.order().price().isPresent() && lines().size() != 1) {
            text.add("Total" + price(entry.order().price()));
        }
        text.add("");
        dates().forEach(date ->
                text.add((byQuantity ? pieces(date.quantity(), " pieces") + price(date.price()) + ". " : "")
                        + promise(date.promiseDate()) + ", if you order by " + Wording.PAGE.of(date.orderBy()) + "."));
        return String.join("\n", text).replace("\n\n\n", "\n\n") + "\n";
    }

    private String promise(LocalDate shipped) {
        String arrival = Wording.PAGE.of(transit().arrival(shipped));
        return transit().promised() == Transit.Promised.ARRIVAL
                ? "We promise arrival on " + arrival + " (shipping on " + Wording.PAGE.of(shipped) + ")"
                : "We promise to ship on " + Wording.PAGE.of(shipped)
                        + (transit().equals(Transit.NONE) ? "" : " (expected to arrive on " + arrival + ")");
    }

    private static String pieces(OptionalDouble quantity, String after) {
        return quantity.isPresent() ? Numbers.plain(quantity.getAsDouble()) + after : "";
    }

    private static String price(OptionalDouble price) {
        return price.isPresent() ? ": " + String.format(Locale.ROOT, "%,.2f", price.getAsDouble()) : "";
    }
}
