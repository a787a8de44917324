package org.lltq.server.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.file.Encoding;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;
import org.lltq.io.text.Work;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.server.desk.Refusal;
import org.lltq.server.desk.Request;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Operation;

/**
 * Reads what a request says, within limits.
 *
 * @param bareUnits whether a number without a unit means model units, as it does for a scenario without a shop
 */
record Requests(Shop shop, boolean bareUnits) {
    private static final int MOST_JSON_BYTES = 64 * 1024;
    private static final int LONGEST_REFERENCE = 200;
    private static final double MOST_HOURS = 1e6;

    static byte[] bytes(Context http, int limit) {
        try {
            byte[] body = http.req().getContentLengthLong() > limit
                    ? null
                    : http.bodyInputStream().readNBytes(limit + 1);
            if (body == null || body.length > limit) {
                throw new Refusal(
                        Refusal.TOO_LARGE,
                        "the body is past the limit of " + Numbers.grouped(limit) + " bytes; send less");
            }
            return body;
        } catch (IOException e) {
            throw new InvalidInputException("the body broke off; send it again");
        }
    }

    static Node json(Context http) {
        byte[] body = bytes(http, MOST_JSON_BYTES);
        Encoding encoding = Encoding.of(body);
        if (encoding.guessed()) {
            throw new InvalidInputException("the body is not valid UTF-8; send JSON in UTF-8");
        }
        return Documents.json(encoding.decode(body), "the request");
    }

    Request request(Node body) {
        Node operations = body.optional("operations");
        if (operations != null && body.optional("size") != null) {
            throw operations.error("size and operations both give the order's work; keep one");
        }
        List<Operation> route = operations == null
                ? List.of(Operation.of(hours(body.get("size"))))
                : operations.items().stream().map(this::operation).toList();
        return new Request(
                new Inquiry(
                        route,
                        Optional.of(body.text("customer", "")).filter(name -> !name.isEmpty()),
                        number(body, "price"),
                        number(body, "margin")),
                date(body, "promiseDate"));
    }

    private Operation operation(Node step) {
        Node size = step.allow("workCentre", "size").optional("size");
        try {
            return new Work(shop).operation(step.get("workCentre").text(), size == null ? "" : withUnit(size));
        } catch (InvalidInputException e) {
            throw step.placedBelow(e);
        }
    }

    private static OptionalDouble number(Node body, String key) {
        Node number = body.optional(key);
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number.number());
    }

    double hours(Node amount) {
        double hours = new Work(shop).hours(amount.path(), withUnit(amount));
        if (hours > MOST_HOURS) {
            throw amount.error(
                    amount.path() + " is " + Words.quoted(amount.text()) + "; it must be at most 1,000,000 hours");
        }
        return hours;
    }

    private String withUnit(Node amount) {
        return bareUnits && !Units.hasUnit(amount.text()) ? amount.text() + "u" : amount.text();
    }

    static Optional<LocalDate> date(Node body, String key) {
        return Optional.ofNullable(body.optional(key)).map(node -> Units.date(key, node.text()));
    }

    /** Returns 0 for none. */
    static double chance(Node body, String key) {
        double chance = body.number(key, 0);
        if (chance < 0 || chance > 1) {
            throw body.get(key).error(key + " is " + Numbers.plain(chance) + "; it must be from 0 to 1");
        }
        return chance;
    }

    static String reference(Node body) {
        String reference = body.text("reference", "").strip();
        if (reference.length() > LONGEST_REFERENCE
                || reference
                        .codePoints()
                        .anyMatch(point ->
                                Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE)) {
            throw body.get("reference")
                    .error("reference is " + Words.quoted(reference) + "; it must be one line of at most "
                            + LONGEST_REFERENCE + " characters");
        }
        return reference;
    }

    static long whole(String name, String text, long least, long most) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw new InvalidInputException(name + " is " + Words.quoted(text) + "; it must be a whole number from "
                    + least + (most == Long.MAX_VALUE ? "" : " to " + most));
        }
        return Long.parseLong(text);
    }
}
