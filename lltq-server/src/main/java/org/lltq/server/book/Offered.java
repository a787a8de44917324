package org.lltq.server.book;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lltq.io.book.FloorRecords;
import org.lltq.io.tree.Node;

/**
 * What a customer was told beside the date. It is kept with the quote, so that a later change of their record rewrites no promise.
 * @param statedChance of being on time, when the first promise was made; NaN if lltq gave none
 * @param orderBy the last day on which the order can come in and keep its date
 * @param choices other dates or quantities that they may take instead
 */
public record Offered(double statedChance, Optional<LocalDate> orderBy, Transit transit, List<Choice> choices) {
    public static final Offered NONE = new Offered(Double.NaN, Optional.empty(), Transit.NONE, List.of());

    /** One date for one quantity. */
    public record Choice(OptionalDouble quantity, OptionalDouble price, LocalDate promiseDate, LocalDate orderBy) {}

    public boolean statesChance() {
        return !Double.isNaN(statedChance);
    }

    public Offered withChance(double chance) {
        return new Offered(chance, orderBy, transit, choices);
    }

    static Offered read(@Nullable Node node) {
        return node == null
                ? NONE
                : new Offered(
                        Double.NaN,
                        node.date("orderBy"),
                        Transit.read(node.get("transit")),
                        node.items("choices").stream()
                                .map(choice -> new Choice(
                                        choice.numberIfAny("quantity"),
                                        choice.numberIfAny("price"),
                                        FloorRecords.day(choice, "promiseDate"),
                                        FloorRecords.day(choice, "orderBy")))
                                .toList());
    }
}
