package org.lltq.io.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lltq.io.text.UserText;
import org.lltq.message.Message;

/** Finds the quantity, the hours, the price and the days quoted. None is worth a question, so one in doubt is left out with a warning. */
final class AmountColumns {
    private static final int MOST_NAMED = 3;

    private final ColumnRole role;
    private final ColumnMapping mapping;

    AmountColumns(ColumnRole role, ColumnMapping mapping) {
        this.role = role;
        this.mapping = mapping;
    }

    /** A heading that is only a hint must have no rival. An empty column stays if its heading is usual. */
    Optional<SampleColumn> choose() {
        List<SampleColumn> named = named().toList();
        return named.stream()
                .findFirst()
                .filter(column ->
                        column.heading.isUsual(role) ? !isAmbiguous(column) : named.size() == 1 && isBorneOut(column))
                .or(() -> mapping.free()
                        .filter(column -> column.isEmpty() && column.heading.isUsual(role))
                        .findFirst());
    }

    /** Names the columns that could have had the role. Without hours, any count may be what tells a large order from a small one. */
    Optional<Message> warning() {
        boolean anyCount = role == ColumnRole.QUANTITY && !mapping.has(ColumnRole.SIZE);
        Stream<SampleColumn> counts = mapping.free()
                .filter(column -> anyCount && holdsCounts(column) && isMeasure(column) && !column.isRunning());
        List<String> headings = Stream.concat(named(), counts)
                .map(column -> column.heading.text())
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return headings.stream()
                .findFirst()
                .map(first -> Message.of(
                        "amountLeftOut",
                        role.term(),
                        headings.stream().map(UserText::quoted).toList(),
                        role.column(first)));
    }

    private Stream<SampleColumn> named() {
        return mapping.free()
                .filter(column -> column.heading.isUsual(role)
                        ? column.mayHold(role)
                        : isHinted(column.heading) && isMeasure(column))
                .filter(column -> role != ColumnRole.PRICE || column.heading.hints("money") || !column.isRunning())
                .sorted(Comparator.comparingInt((SampleColumn column) -> column.heading.rank(role))
                        .thenComparing(column -> !column.heading.hints("whole")));
    }

    private boolean isHinted(Heading heading) {
        return !heading.foreign()
                && switch (role) {
                    case QUANTITY -> heading.hints("count") && !heading.hints("notOrdered");
                    case SIZE -> heading.hints("hours") && !heading.hints("notEstimated") && !heading.hints("price");
                    case PRICE -> (heading.hints("money") || heading.namesATotal()) && !heading.hints("notPrice");
                    default -> false;
                };
    }

    private boolean isBorneOut(SampleColumn column) {
        return role == ColumnRole.QUANTITY
                ? holdsCounts(column)
                : column.heading.hints("whole") || column.heading.isOneOf("unitPrices");
    }

    /** A "Total" may count pieces. "Lead Days" may be the days taken, or beside a promised date a vendor's. */
    private boolean isAmbiguous(SampleColumn column) {
        Heading heading = column.heading;
        if (role == ColumnRole.LEAD_TIME) {
            return !heading.whole().matches("leadtime|.*(quoted|promised).*")
                    && (mapping.has(ColumnRole.PROMISED) || isTimeTaken(column));
        }
        return heading.isOneOf("vaguePrices")
                && !mapping.has(ColumnRole.QUANTITY)
                && !mapping.has(ColumnRole.SIZE)
                && mapping.profile.name().isEmpty()
                && holdsCounts(column);
    }

    private boolean isTimeTaken(SampleColumn column) {
        double[] numbers = column.numbers();
        double[] requested = mapping.days(ColumnRole.REQUESTED);
        double[] delivered = mapping.days(ColumnRole.DELIVERED);
        double[] gaps = IntStream.range(0, numbers.length)
                .mapToDouble(row -> delivered[row] - requested[row] - numbers[row])
                .filter(Double::isFinite)
                .toArray();
        return gaps.length >= 2 && Arrays.stream(gaps).filter(gap -> gap == 0).count() >= 0.9 * gaps.length;
    }

    private static boolean isMeasure(SampleColumn column) {
        return column.holdsNumbers() && !column.heading.hasWordOf("numberWords");
    }

    private static boolean holdsCounts(SampleColumn column) {
        return column.counts().size() >= Sample.FEWEST_ROWS
                && column.share(cell -> cell.matches("[1-9]\\d{0,5}([.,]00?)?")) >= Sample.MOST;
    }
}
