package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.field.Field;
import org.lltq.io.field.OrderFields;
import org.lltq.io.field.TypedText;
import org.lltq.io.file.Encoding;
import org.lltq.io.file.InputFile;
import org.lltq.io.text.Units;
import org.lltq.io.text.WorkParser;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.message.Setting;
import org.lltq.message.refusal.Refusal;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.desk.QuoteRequest;
import org.lltq.server.desk.RefusedException;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;
import org.lltq.shop.orders.Order;

/**
 * Reads what a request says, within limits.
 *
 * @param bareUnits whether a number without a unit means model units, as it does for a scenario without a shop
 */
record RequestReader(Shop shop, boolean bareUnits) {
    private static final int MOST_JSON_BYTES = 64 * 1024;
    static final int MOST_CHOICES = 10;
    private static final double MOST_HOURS = 1e6;

    static byte[] bytes(Context http, int limit) {
        try {
            // A sender whose connection closes while it still writes never sees the refusal, so a small excess is read.
            int mostRead = Math.max(limit, InputFile.MEGABYTE);
            byte[] body = http.req().getContentLengthLong() > mostRead
                    ? null
                    : http.bodyInputStream().readNBytes(mostRead + 1);
            if (body == null || body.length > limit) {
                throw new RefusedException(
                        RefusedException.TOO_LARGE,
                        limit < InputFile.MEGABYTE
                                ? Message.of("bodyTooLarge", limit >> 10)
                                : Message.of("uploadTooLarge", limit / InputFile.MEGABYTE));
            }
            return body;
        } catch (IOException e) {
            throw Refusal.of(Message.of("bodyBrokeOff"));
        }
    }

    static Node json(Context http) {
        return json(bytes(http, MOST_JSON_BYTES));
    }

    static Node jsonIfAny(Context http) {
        byte[] body = bytes(http, MOST_JSON_BYTES);
        return json(body.length == 0 ? "{}".getBytes(UTF_8) : body);
    }

    private static Node json(byte[] body) {
        Encoding encoding = Encoding.of(body);
        if (encoding.guessed()) {
            throw Refusal.of(Message.of("bodyNotUtf8"));
        }
        return Documents.json(encoding.decode(body), "the request");
    }

    QuoteRequest request(Node body) {
        List<Double> quantities = choices(body, "quantities", MOST_CHOICES).stream()
                .map(Node::number)
                .toList();
        Inquiry work = body.optional("lines") == null ? line(body) : lines(body);
        // The first of several quantities stands in for a missing one.
        boolean first = work.item().quantity().isEmpty() && !quantities.isEmpty();
        return new QuoteRequest(
                new Inquiry(
                        work.route(),
                        Optional.of(body.text("customer", "")).filter(name -> !name.isEmpty()),
                        body.optional("price") == null ? work.price() : body.numberIfAny("price"),
                        body.numberIfAny("margin"),
                        first ? work.item().withQuantity(quantities.get(0)) : work.item(),
                        body.date("wishedDate"),
                        work.lineItems()),
                body.date("promiseDate"),
                OrderFields.ORDER.taken(Order.builder().build(), body, Field.Use.QUOTED),
                QuoteNotes.FIELDS.taken(QuoteNotes.NONE, body, Field.Use.QUOTED).withLabels(labels(body)),
                quantities,
                choices(body, "otherDates", MOST_CHOICES).stream()
                        .map(date -> Units.date("otherDates", date.text()))
                        .toList());
    }

    static List<Node> choices(Node body, String key, int most) {
        if (body.items(key).size() > most) {
            throw body.get(key)
                    .error(Message.of(
                            "tooManyChoices", Setting.of(key), body.items(key).size(), most));
        }
        return body.items(key);
    }

    private Inquiry line(Node line) {
        return new Inquiry(route(line), Optional.empty(), line.numberIfAny("price"), OptionalDouble.empty())
                .withItem(ItemFields.over(Item.NONE, line, Field.Use.QUOTED));
    }

    /** Reads an order of several lines. The order's attributes and material apply to each line that gives none. */
    Inquiry lines(Node body) {
        Stream.of("size", "operations", "part", "quantity")
                .filter(key -> !body.items(key).isEmpty())
                .findFirst()
                .ifPresent(key -> {
                    throw body.get(key).error(Message.of("linesAndItem", Setting.of(key)));
                });
        Item shared = ItemFields.over(Item.NONE, body, Field.Use.QUOTED);
        return Inquiry.ofLines(body.items("lines").stream()
                .map(line -> line(line.allow("size operations price", ItemFields.KEYS))
                        .withItem(ItemFields.over(shared, line, Field.Use.QUOTED)))
                .toList());
    }

    List<Operation> route(Node body) {
        Node operations = body.optional("operations");
        if (operations != null && body.optional("size") != null) {
            throw operations.error(Message.of("sizeAndOperations"));
        }
        Node size = body.optional("size");
        return size != null
                ? List.of(Operation.of(hours(size)))
                : body.items("operations").stream().map(this::operation).toList();
    }

    /** Returns a description for each operation. A line that lists none has one step, which is not described. */
    static List<String> labels(Node body) {
        return body.optional("lines") != null
                ? body.items("lines").stream()
                        .flatMap(line -> line.items("operations").isEmpty() ? Stream.of("") : labels(line).stream())
                        .toList()
                : body.items("operations").stream()
                        .map(step -> TypedText.name(step, "description"))
                        .toList();
    }

    /** Reads an operation. One with a description may omit its centre. */
    private Operation operation(Node step) {
        Node size = step.allow("workCentre size description").optional("size");
        try {
            return new WorkParser(shop)
                    .operation(
                            step.optional("description") == null
                                    ? step.get("workCentre").text()
                                    : TypedText.name(step, "workCentre"),
                            size == null ? "" : withUnit(size));
        } catch (InvalidInputException e) {
            throw step.placedBelow(e);
        }
    }

    /** Reads the hours of the whole shop, or of each centre named. */
    Map<String, Double> backlog(Node amount) {
        return amount.text().contains("=") ? new WorkParser(shop).backlog(amount.text()) : Map.of("", hours(amount));
    }

    double hours(Node amount) {
        double hours = new WorkParser(shop).hours(amount.path(), withUnit(amount));
        if (hours > MOST_HOURS) {
            throw amount.error(Message.of("requestHoursRange", Setting.of(amount.path()), amount.text()));
        }
        return hours;
    }

    private String withUnit(Node amount) {
        return bareUnits && !Units.hasUnit(amount.text()) ? amount.text() + "u" : amount.text();
    }
}
