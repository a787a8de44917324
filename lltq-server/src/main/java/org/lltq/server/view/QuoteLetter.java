package org.lltq.server.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lltq.io.text.ItemText;
import org.lltq.io.text.Json;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Wording;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteOption;
import org.lltq.server.book.Transit;
import org.lltq.server.desk.RefusedException;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.LineItem;
import org.lltq.shop.orders.Outcome;

/** A quote or an order as its customer may see it. Chances, margins, hours and notes are the shop's own, and never come here. */
public record QuoteLetter(String shop, BookEntry entry, LocalDate today) {
    /** What the letter tells the customer. */
    private enum Kind {
        QUOTE("Quote"),
        CONFIRMATION("Confirmation of order"),
        NEW_DATE("New date for order");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    public QuoteLetter {
        if (entry.order().promised().isEmpty()) {
            throw RefusedException.conflict(Message.of("letterWithoutDate", entry.name()));
        }
    }

    public Json json() {
        return Json.of("shop", shop)
                .with("kind", kind())
                .with("title", kind().title)
                .with("reference", reference())
                .with("customerName", QuoteJson.orNull(entry.namedCustomer()))
                .with("on", today)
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
                        options().stream()
                                .map(option -> QuoteJson.option(entry, option))
                                .toList())
                .with("listsPrices", listsPrices())
                .with("opening", opening())
                .with("text", text());
    }

    /** Says that this letter went out. */
    public Message inHistory() {
        return kind() == Kind.QUOTE
                ? Message.of("historyQuoteSent")
                : Message.of(kind() == Kind.NEW_DATE ? "historyNewDateSent" : "historyConfirmationSent", promised());
    }

    private Kind kind() {
        if (entry.marked().outcome() != Outcome.WON) {
            return Kind.QUOTE;
        }
        return entry.trail().firstPromise().isPresent() ? Kind.NEW_DATE : Kind.CONFIRMATION;
    }

    private LocalDate promised() {
        return entry.order().promised().orElseThrow();
    }

    private String reference() {
        return entry.order().id().isEmpty()
                ? Long.toString(entry.id())
                : entry.order().id();
    }

    private Transit transit() {
        return entry.offered().transit();
    }

    private List<LineItem> lines() {
        return entry.lineItems().stream().anyMatch(line -> ItemText.saysWhat(line.item()))
                ? entry.lineItems()
                : List.of();
    }

    private List<QuoteOption> options() {
        return kind() == Kind.QUOTE
                ? entry.options()
                : entry.ownOption().stream().toList();
    }

    /** Tells whether the options differ in more than their dates, so that each has to name its quantity and price. */
    private boolean listsPrices() {
        return options().stream()
                        .map(option -> List.of(option.quantity(), option.price()))
                        .distinct()
                        .count()
                > 1;
    }

    /** Returns the sentence that tells of a moved promise. */
    private Optional<String> opening() {
        return entry.trail()
                .firstPromise()
                .filter(any -> kind() == Kind.NEW_DATE)
                .map(first -> {
                    String was = Wording.PAGE.of(
                            transit().promised() == Transit.Promised.ARRIVAL
                                    ? transit().arrival(first)
                                    : first);
                    return first.isBefore(promised())
                            ? "We are sorry that we cannot keep the date of " + was + "."
                            : "Your order will be ready before the date of " + was + ".";
                });
    }

    private String text() {
        String heading = kind().title + " " + reference()
                + (entry.namedCustomer().isEmpty() ? "" : " for " + entry.namedCustomer()) + ", "
                + Wording.PAGE.of(today);
        List<String> goods = new ArrayList<>();
        lines().forEach(line ->
                goods.add(listsPrices() ? line.item().part() : ordered(line.item()) + price(line.price())));
        if (entry.order().price().isPresent() && lines().size() != 1 && !listsPrices()) {
            goods.add("Total" + price(entry.order().price()));
        }
        return Stream.of(
                        shop + "\n" + heading,
                        String.join("\n", goods),
                        opening().orElse(""),
                        options().stream().map(this::offer).collect(Collectors.joining("\n")))
                .filter(paragraph -> !paragraph.isBlank())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private String offer(QuoteOption option) {
        String lot = option.quantity().isPresent() ? pieces(option.pieces()) : "Price";
        return (listsPrices() ? lot + price(option.price()) + ". " : "")
                + promise(option.promiseDate())
                + (kind() == Kind.QUOTE ? ", if you order by " + Wording.PAGE.of(entry.orderBy(option)) : "") + ".";
    }

    private String promise(LocalDate shipped) {
        String arrival = Wording.PAGE.of(transit().arrival(shipped));
        return transit().promised() == Transit.Promised.ARRIVAL
                ? "We promise arrival on " + arrival + " (shipping on " + Wording.PAGE.of(shipped) + ")"
                : "We promise to ship on " + Wording.PAGE.of(shipped)
                        + (transit().equals(Transit.NONE) ? "" : " (expected to arrive on " + arrival + ")");
    }

    private static String ordered(Item item) {
        if (item.quantity().isEmpty()) {
            return item.part();
        }
        double quantity = item.quantity().getAsDouble();
        return item.part().isEmpty() ? pieces(quantity) : Numbers.plain(quantity) + " x " + item.part();
    }

    private static String pieces(double quantity) {
        return Numbers.plain(quantity) + (quantity == 1 ? " piece" : " pieces");
    }

    private static String price(OptionalDouble price) {
        return price.isPresent() ? ": " + String.format(Locale.ROOT, "%,.2f", price.getAsDouble()) : "";
    }
}
