package org.lltq.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.io.file.Encoding;
import org.lltq.io.text.Numbers;
import org.lltq.io.text.Units;
import org.lltq.io.text.UserText;
import org.lltq.io.text.WorkParser;
import org.lltq.io.tree.Documents;
import org.lltq.io.tree.Node;
import org.lltq.server.book.EntryDetails;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.EntryDraft;
import org.lltq.server.desk.QuoteRequest;
import org.lltq.server.desk.RefusedException;
import org.lltq.server.desk.StatusEditor;
import org.lltq.server.desk.TermsEditor;
import org.lltq.shop.orders.Inquiry;
import org.lltq.shop.orders.Item;
import org.lltq.shop.orders.Operation;

/**
 * Reads what a request says, within limits.
 *
 * @param bareUnits whether a number without a unit means model units, as it does for a scenario without a shop
 */
record RequestReader(Shop shop, boolean bareUnits) {
    private static final int MOST_JSON_BYTES = 64 * 1024;
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_NOTE = 2000;
    private static final double MOST_HOURS = 1e6;

    static byte[] bytes(Context http, int limit) {
        try {
            byte[] body = http.req().getContentLengthLong() > limit
                    ? null
                    : http.bodyInputStream().readNBytes(limit + 1);
            if (body == null || body.length > limit) {
                throw new RefusedException(
                        RefusedException.TOO_LARGE,
                        "the body is past the limit of " + Numbers.grouped(limit) + " bytes; send less");
            }
            return body;
        } catch (IOException e) {
            throw new InvalidInputException("the body broke off; send it again");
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
            throw new InvalidInputException("the body is not valid UTF-8; send JSON in UTF-8");
        }
        return Documents.json(encoding.decode(body), "the request");
    }

    QuoteRequest request(Node body) {
        return new QuoteRequest(
                new Inquiry(
                        route(body),
                        Optional.of(body.text("customer", "")).filter(name -> !name.isEmpty()),
                        body.numberIfAny("price"),
                        body.numberIfAny("margin"),
                        ItemFields.over(Item.NONE, body),
                        body.date("wishedDate")),
                body.date("promiseDate"),
                new EntryDetails(
                        name(body, "customerName", ""),
                        note(body, ""),
                        labels(body),
                        body.date("validUntil"),
                        body.date("wishedDate"),
                        Double.NaN,
                        false,
                        List.of()));
    }

    List<Operation> route(Node body) {
        Node operations = body.optional("operations");
        if (operations != null && body.optional("size") != null) {
            throw operations.error("size and operations both give the order's work; keep one");
        }
        Node size = body.optional("size");
        return size != null
                ? List.of(Operation.of(hours(size)))
                : body.items("operations").stream().map(this::operation).toList();
    }

    static List<String> labels(Node body) {
        return body.items("operations").stream()
                .map(step -> name(step, "description", ""))
                .toList();
    }

    /** One with a description and no centre is a line of the order. */
    private Operation operation(Node step) {
        Node size = step.allow("workCentre size description").optional("size");
        try {
            return new WorkParser(shop)
                    .operation(
                            step.optional("description") == null
                                    ? step.get("workCentre").text()
                                    : name(step, "workCentre", ""),
                            size == null ? "" : withUnit(size));
        } catch (InvalidInputException e) {
            throw step.placedBelow(e);
        }
    }

    /** Reads the hours of the whole shop, or of each centre named. */
    Map<String, Double> backlog(Node amount) {
        return amount.text().contains("=") ? new WorkParser(shop).backlog(amount.text()) : Map.of("", hours(amount));
    }

    /** Applies a change in the order that makes sense: the terms, then the status, then its dates. */
    void edit(Node body, EntryDraft draft, int validDays) {
        TermsEditor terms = draft.terms();
        StatusEditor course = draft.status();
        EntryDetails details = draft.entry().details();
        terms.item(ItemFields.over(draft.entry().order().item(), body));
        body.numberIfAny("price").ifPresent(terms::price);
        if (body.optional("operations") != null) {
            terms.work(route(body), labels(body));
        } else if (body.optional("size") != null) {
            terms.size(hours(body.get("size")));
        }
        body.date("promiseDate").ifPresent(terms::promise);
        terms.words(name(body, "customerName", details.customerName()), note(body, details.note()));
        Optional.ofNullable(body.optional("status"))
                .ifPresent(status -> course.mark(status.choice(QuoteStatus.values()), validDays));
        body.date("validUntil").ifPresent(terms::validUntil);
        body.date("deliveredOn").ifPresent(course::deliveredOn);
        body.date("wonOn").ifPresent(course::wonOn);
        Optional.ofNullable(body.optional("operationsDone")).ifPresent(count -> course.operationsDone(count.integer()));
        Optional.ofNullable(body.optional("deliverPart")).ifPresent(part -> course.deliverPart(hours(part)));
        Optional.ofNullable(body.optional("rush")).ifPresent(first -> course.rush(first.flag()));
    }

    double hours(Node amount) {
        double hours = new WorkParser(shop).hours(amount.path(), withUnit(amount));
        if (hours > MOST_HOURS) {
            throw amount.error(
                    amount.path() + " is " + UserText.quoted(amount.text()) + "; it must be at most 1,000,000 hours");
        }
        return hours;
    }

    private String withUnit(Node amount) {
        return bareUnits && !Units.hasUnit(amount.text()) ? amount.text() + "u" : amount.text();
    }

    /** Returns 0 for none. */
    static double chance(Node body, String key) {
        double chance = body.number(key, 0);
        if (chance < 0 || chance > 1) {
            throw body.get(key).error(key + " is " + Numbers.plain(chance) + "; it must be from 0 to 1");
        }
        return chance;
    }

    /** Reads a name of one line. */
    static String name(Node body, String key, String fallback) {
        String name = body.text(key, fallback).strip();
        if (!isOneLine(name)) {
            throw body.get(key)
                    .error(body.get(key).path() + " is " + UserText.quoted(name) + "; it must be one line of at most "
                            + LONGEST_NAME + " characters");
        }
        return name;
    }

    static boolean isOneLine(String name) {
        return name.length() <= LONGEST_NAME
                && name.codePoints()
                        .noneMatch(point ->
                                Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE);
    }

    static String note(Node body, String fallback) {
        String note = body.text("note", fallback).strip();
        if (note.length() > LONGEST_NOTE
                || note.codePoints()
                        .anyMatch(point -> Character.isISOControl(point) && "\t\r\n".indexOf(point) < 0
                                || Character.getType(point) == Character.SURROGATE)) {
            throw body.get("note")
                    .error("note is " + UserText.quoted(note) + "; it must be plain text of at most " + LONGEST_NOTE
                            + " characters");
        }
        return note;
    }

    static OptionalLong seenVersion(Node body) {
        return body.optional("seenVersion") == null
                ? OptionalLong.empty()
                : OptionalLong.of(body.get("seenVersion").integer());
    }
}
