package org.lltq.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/** What is worth saying about the columns, although no answer would settle it. */
final class ColumnCautions {
    private ColumnCautions() {}

    static List<Message> of(ColumnMapping mapping) {
        List<Message> cautions = new ArrayList<>();
        for (ColumnRole role : mapping.positions.keySet()) {
            Heading heading = mapping.heading(role);
            if (mapping.headings.stream()
                                    .filter(other -> other.whole().equals(heading.whole()))
                                    .count()
                            > 1
                    && !(role == ColumnRole.SIZE && mapping.sizeIsQuantity())) {
                cautions.add(Message.of("headingTwice", UserText.quoted(heading.text())));
            }
            mapping.profile.cautions().stream()
                    .filter(caution -> caution.role() == role
                            && caution.headings().stream().anyMatch(heading::is))
                    .forEach(caution -> cautions.add(Message.of("exportCaution", caution.text())));
        }
        promiseOverwritten(mapping).ifPresent(cautions::add);
        return cautions;
    }

    private static Optional<Message> promiseOverwritten(ColumnMapping mapping) {
        return mapping.column(ColumnRole.PROMISED)
                .flatMap(promised -> mapping.column(ColumnRole.DELIVERED)
                        .map(delivered -> delivered.daysAfter(promised))
                        .filter(late -> late.length >= 4 * Sample.FEWEST_ROWS
                                && Sample.share(late, gap -> gap == 0) >= Sample.NEARLY_ALL)
                        .map(late -> Message.of(
                                "promiseOverwritten",
                                promised.heading.text(),
                                mapping.heading(ColumnRole.DELIVERED).text(),
                                ColumnRole.PROMISED.column(""))));
    }

    /** Names the columns that a role without one has passed over: amounts in doubt, and usual headings over cells of another kind. */
    static Stream<Message> passedOver(ColumnMapping mapping) {
        return ColumnRole.OF_LOG.stream()
                .filter(role -> role != ColumnRole.OUTCOME
                        && !mapping.has(role)
                        && !mapping.isSettled(role)
                        && !mapping.profile.isDeskExport())
                .flatMap(role -> misnamed(role, mapping)
                        .or(() -> new AmountColumns(role, mapping)
                                .warning()
                                .filter(any -> ColumnRole.NUMBERS.contains(role)))
                        .stream());
    }

    private static Optional<Message> misnamed(ColumnRole role, ColumnMapping mapping) {
        return mapping.free()
                .filter(column -> column.heading.isUsual(role) && !column.isEmpty() && !column.mayHold(role))
                .findFirst()
                .map(column -> Message.of(
                        "cell", UserText.quoted(column.examples().get(0)), UserText.quoted(column.heading.text())))
                .map(cell -> Message.of(
                        "wrongKindOfCell",
                        cell,
                        ColumnRole.DATES.contains(role) ? "date" : "number",
                        role.term(),
                        role.anyColumn()));
    }
}
