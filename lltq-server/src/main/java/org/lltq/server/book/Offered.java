package org.lltq.server.book;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lltq.io.text.Json;
import org.lltq.io.tree.Node;

/**
 * What a customer was told beside the order's own terms. It is kept with the quote, so that a later change of their record rewrites no promise.
 *
 * @param statedChance of being on time, when the first promise was made; NaN if lltq gave none
 * @param orderBy the last day on which the order can come in and keep its date
 * @param others the options that they may take in place of the order's own; {@link BookEntry#options} has all
 */
public record Offered(double statedChance, Optional<LocalDate> orderBy, Transit transit, List<QuoteOption> others) {
    public static final Offered NONE = new Offered(Double.NaN, Optional.empty(), Transit.NONE, List.of());

    public boolean statesChance() {
        return !Double.isNaN(statedChance);
    }

    public Offered withChance(double chance) {
        return new Offered(chance, orderBy, transit, others);
    }

    public Offered withOrderBy(Optional<LocalDate> day) {
        return new Offered(statedChance, day, transit, others);
    }

    public Offered with(Transit changed) {
        return new Offered(statedChance, orderBy, changed, others);
    }

    public Offered withOthers(List<QuoteOption> options) {
        return new Offered(statedChance, orderBy, transit, options);
    }

    /** Returns all but the stated chance, which the book keeps apart; nothing if there is no more to say. */
    Optional<Json> stored() {
        return withChance(Double.NaN).equals(NONE)
                ? Optional.empty()
                : Optional.of(Json.of("orderBy", orderBy)
                        .with("transit", transit)
                        .with(
                                "choices",
                                others.stream().map(QuoteOption::stored).toList()));
    }

    static Offered read(@Nullable Node node) {
        return node == null
                ? NONE
                : new Offered(
                        Double.NaN,
                        node.date("orderBy"),
                        Transit.read(node.get("transit")),
                        node.items("choices").stream().map(QuoteOption::read).toList());
    }
}
