package org.lltq.server.book;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.OptionalDouble;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;

/**
 * One quantity at one price, for one date. A quote is a set of these, and the customer takes one.
 *
 * @param orderBy the last day on which the order can come in and keep the date
 * @param chance of being on time, when the date was last judged
 */
public record QuoteOption(
        OptionalDouble quantity,
        OptionalDouble price,
        LocalDate promiseDate,
        LocalDate orderBy,
        OptionalDouble chance) {
    public static final Comparator<QuoteOption> BY_QUANTITY_AND_DATE =
            Comparator.comparingDouble(QuoteOption::pieces).thenComparing(QuoteOption::promiseDate);

    /** Returns the quantity, or 0 if there is none. */
    public double pieces() {
        return quantity.orElse(0);
    }

    /** Returns the price of another quantity, in proportion and to the cent. */
    public OptionalDouble priceFor(OptionalDouble other) {
        return times(price, other.orElse(1) / quantity.orElse(1));
    }

    public static OptionalDouble times(OptionalDouble price, double factor) {
        return factor == 1
                ? price
                : price.stream()
                        .map(amount -> Math.rint(100 * factor * amount) / 100)
                        .findAny();
    }

    /**
     * Returns this option after the quote's own has changed. Another date for the same quantity stays one. A new price changes
     * all prices by the same share, unless it is for a new quantity. More pieces are never promised sooner.
     */
    QuoteOption following(QuoteOption was, QuoteOption is) {
        boolean sameLot = quantity.equals(was.quantity);
        OptionalDouble lot = sameLot ? is.quantity : quantity;
        OptionalDouble followed;
        if (is.price.equals(was.price) || !sameLot && !is.quantity.equals(was.quantity)) {
            followed = price;
        } else if (price.isPresent() && was.price.orElse(0) > 0 && is.price.isPresent()) {
            followed = times(price, is.price.getAsDouble() / was.price.getAsDouble());
        } else {
            followed = is.priceFor(lot);
        }
        boolean overtaken = !is.promiseDate.equals(was.promiseDate)
                && lot.orElse(0) > is.pieces()
                && promiseDate.isBefore(is.promiseDate);
        return new QuoteOption(lot, followed, overtaken ? is.promiseDate : promiseDate, orderBy, chance);
    }

    Json stored() {
        Json json = Json.of(this);
        return chance.isPresent() ? json : json.without("chance");
    }

    static QuoteOption read(Node node) {
        return new QuoteOption(
                node.numberIfAny("quantity"),
                node.numberIfAny("price"),
                FloorRecords.day(node, "promiseDate"),
                FloorRecords.day(node, "orderBy"),
                node.numberIfAny("chance"));
    }
}
