package org.lltq.server.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.api.log.Outcome;
import org.lltq.io.file.Encoding;
import org.lltq.io.log.LogOptions;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.Words;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.server.desk.Inquiry;
import org.lltq.server.desk.Refusal;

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

    Inquiry inquiry(Node body) {
        double hours = hours(body.get("size"));
        if (hours == 0) {
            throw body.get("size").error("size is 0; it must be above 0, as in \"8h\"");
        }
        return new Inquiry(
                hours,
                Optional.of(body.text("customer", "")).filter(name -> !name.isEmpty()),
                date(body, "promiseDate"));
    }

    double hours(Node amount) {
        String text = amount.text();
        double hours = shop.hoursPerUnit()
                * new Units(Optional.of(shop))
                        .atLeastZero(amount.path(), bareUnits && !Units.hasUnit(text) ? text + "u" : text);
        if (hours > MOST_HOURS) {
            throw amount.error(amount.path() + " is " + Words.quoted(text) + "; it must be at most 1,000,000 hours");
        }
        // Hours pass through model units, and should come back as they were typed.
        return Math.rint(hours * 1e9) / 1e9;
    }

    static Optional<LocalDate> date(Node body, String key) {
        return Optional.ofNullable(body.optional(key)).map(node -> Units.date(key, node.text()));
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

    /** Takes the options of {@code fit} from the query, under the names that JSON would give them. */
    static LogOptions logOptions(Context http) {
        Map<String, Outcome> words = new HashMap<>();
        for (Outcome outcome : Outcome.values()) {
            http.queryParams(Words.key(outcome)).forEach(word -> words.put(word, outcome));
        }
        Function<String, Optional<String>> given =
                name -> Optional.ofNullable(http.queryParam(name)).filter(value -> !value.isEmpty());
        return new LogOptions(
                http.queryParams("map"),
                given.apply("sheet"),
                given.apply("encoding"),
                given.apply("dateFormat"),
                given.apply("decimal"),
                given.apply("hoursPerPiece")
                        .map(text -> Units.number("hoursPerPiece", text))
                        .orElse(1.0),
                words);
    }
}
