package org.lltq.shop.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.lltq.api.Estimate;
import org.lltq.message.Message;

/**
 * What a replay found.
 *
 * @param check today's way, as it was replayed and as it was logged
 * @param rows today's way, lltq at rising targets, and then the changes; none if the check failed
 * @param findings what the figures rest on, the most pressing first
 */
public record Worth(Basis basis, Check check, List<Row> rows, List<Message> findings) {
    /**
     * What was replayed, and what was assumed for it.
     *
     * @param orders those that were won from one day to the other
     * @param margin the share of the revenue that the shop keeps; nothing where nobody has given one, and all of it counts
     */
    public record Basis(
            LocalDate from,
            LocalDate to,
            int orders,
            double onTimeTarget,
            OptionalDouble margin,
            boolean winCurveAssumed) {}

    /**
     * One way of running the shop. The sums are a year's, and each range covers chance and what is unknown of the customers.
     *
     * @param gainOverPresent against lltq at the shop's present target
     */
    public record Row(
            Variation variation, Figures figures, Estimate profit, Estimate gainOverToday, Estimate gainOverPresent) {}

    public List<Row> rowsOf(Predicate<Variation.Kind> kinds) {
        return rows.stream().filter(row -> kinds.test(row.variation.kind())).toList();
    }
}
