package org.lltq.server.web;

import java.util.Optional;
import java.util.OptionalInt;
import org.lltq.io.field.Field;
import org.lltq.io.field.OrderFields;
import org.lltq.io.field.TypedText;
import org.lltq.io.tree.Node;
import org.lltq.message.Message;
import org.lltq.server.book.BookEntry;
import org.lltq.server.book.QuoteNotes;
import org.lltq.server.book.QuoteStatus;
import org.lltq.server.desk.Desk;
import org.lltq.server.desk.EntryDraft;
import org.lltq.server.desk.OpenQuotes;
import org.lltq.server.desk.OptionEditor;
import org.lltq.server.desk.ProgressEditor;
import org.lltq.server.desk.StatusEditor;
import org.lltq.server.desk.TermsEditor;

/** Applies the change of a quote that a request asks for. */
record ChangeReader(Desk desk, RequestReader requests, Node body, EntryDraft draft) {
    /** The quote's own terms, and as many other quantities and other dates as a new quote may have. */
    private static final int MOST_OPTIONS = 1 + 2 * RequestReader.MOST_CHOICES;

    /** Goes in the order that makes sense: the option taken, the terms, the status, the other options, and what happens on the floor. */
    void apply() {
        OptionEditor options = new OptionEditor(desk, draft);
        takeOption(options);
        BookEntry taken = draft.entry();
        terms();
        if (body.flag("freshDate")) {
            new OpenQuotes(desk).requote(draft);
        }
        course();
        if (!body.flag("freshDate")) {
            new OpenQuotes(desk).review(taken, draft);
        }
        if (body.optional("options") != null) {
            options.replace(RequestReader.choices(body, "options", MOST_OPTIONS).stream()
                    .map(ChangeReader::wanted)
                    .toList());
        }
        progress();
    }

    private void takeOption(OptionEditor options) {
        Node option = body.optional("option");
        if (option == null) {
            options.takeTyped(body.numberIfAny("quantity"), body.date("promiseDate"));
        } else if (body.choice("status", QuoteStatus.values(), QuoteStatus.OPEN) == QuoteStatus.WON) {
            options.take(option.integer());
        } else {
            throw option.error(Message.of("optionWithoutWin"));
        }
    }

    private static OptionEditor.Wanted wanted(Node option) {
        return new OptionEditor.Wanted(
                option.allow("quantity price promiseDate").numberIfAny("quantity"),
                option.numberIfAny("price"),
                option.date("promiseDate"));
    }

    private void terms() {
        TermsEditor terms = draft.terms();
        String customerName = draft.entry().notes().customerName();
        if (body.optional("lines") == null) {
            terms.item(ItemFields.over(draft.entry().order().item(), body, Field.Use.PATCHED), desk.parts());
        } else {
            terms.lines(desk.parts().complete(requests.lines(body)), RequestReader.labels(body));
        }
        body.numberIfAny("price").ifPresent(terms::price);
        if (body.optional("operations") != null && body.optional("lines") == null) {
            terms.work(requests.route(body), RequestReader.labels(body));
        } else if (body.optional("size") != null) {
            terms.size(requests.hours(body.get("size")));
        }
        body.date("promiseDate").ifPresent(terms::promise);
        terms.fields(OrderFields.ORDER.taken(draft.entry().order(), body, Field.Use.PATCHED));
        terms.notes(QuoteNotes.FIELDS.taken(draft.entry().notes(), body, Field.Use.PATCHED));
        if (!draft.entry().notes().customerName().equalsIgnoreCase(customerName)) {
            terms.transit(desk.customers().of(draft.entry().customerName()).transit());
        }
    }

    private void course() {
        StatusEditor course = draft.status();
        given("status").ifPresent(status -> course.mark(status.choice(QuoteStatus.values()), desk.validDays()));
        given("lostReason").ifPresent(any -> draft.terms().lostReason(TypedText.name(body, "lostReason")));
        body.date("validUntil").ifPresent(draft.terms()::validUntil);
        body.date("deliveredOn").ifPresent(course::deliveredOn);
        body.date("wonOn").ifPresent(course::wonOn);
    }

    private void progress() {
        ProgressEditor progress = draft.progress();
        OptionalInt line = given("line").stream().mapToInt(Node::integer).findAny();
        given("operationsDone")
                .ifPresent(count -> progress.operationsDone(count.integer(), line, body.flag("asBelieved")));
        given("putBack").ifPresent(operation -> progress.putBack(operation.integer(), line.orElse(0)));
        given("deliverPart").ifPresent(part -> draft.deliveries().ofHours(requests.hours(part)));
        body.numberIfAny("deliverPieces").ifPresent(pieces -> draft.deliveries().ofPieces(pieces, line));
        given("rush").ifPresent(first -> progress.rush(first.flag()));
        given("onHold").ifPresent(held -> progress.hold(held.flag()));
    }

    private Optional<Node> given(String key) {
        return Optional.ofNullable(body.optional(key));
    }
}
