package org.lltq.io.log;

import java.util.stream.Stream;

/** How strongly a heading alone suggests a role. {@link ReadingSearch} weighs the cells' objections on the same scale. */
final class HeadingBelief {
    static final double USUAL = 8;
    static final double PROMISE_OR_DELIVERY = 5;
    static final double HINTED = 4;
    static final double GUESSED = 3;

    /** An "end date" is the promise only where the cells show that it is no delivery. */
    static final double LAST_RESORT = 2;

    /** The heading says nothing, or says that the column is something else. */
    static final double SILENT = 0;

    static final double EXCLUDED = -100;

    private HeadingBelief() {}

    static double of(Heading heading, ColumnRole role) {
        int rank = heading.rank(role);
        if (rank < Vocabulary.GUESS) {
            // The order of the vocabulary's lists breaks ties.
            return USUAL - 0.15 * Math.log1p(rank);
        }
        if (heading.isPromiseOrDelivery()) {
            return role == ColumnRole.DELIVERED
                    ? PROMISE_OR_DELIVERY
                    : role == ColumnRole.PROMISED ? PROMISE_OR_DELIVERY - 0.1 : EXCLUDED;
        }
        double hinted = heading.foreign() || heading.whole().isEmpty() ? EXCLUDED : hinted(heading, role);
        return rank < Vocabulary.NO_MATCH ? Math.max(GUESSED, hinted) : hinted;
    }

    private static double hinted(Heading heading, ColumnRole role) {
        double whole = heading.hints("whole") ? 0.5 : 0;
        return switch (role) {
            case REQUESTED, PROMISED, DELIVERED -> ofDate(heading, role);
            case SIZE ->
                heading.hints("hours") && !heading.hints("notEstimated") && !heading.hints("price")
                        ? HINTED - 0.5 + whole
                        : EXCLUDED;
            case PRICE ->
                heading.hints("money") && !heading.hints("notPrice")
                        ? (heading.hints("perPiece") ? GUESSED : HINTED - 0.5 + whole)
                        : EXCLUDED;
            case QUANTITY -> heading.hints("count") && !heading.hints("notOrdered") ? HINTED : EXCLUDED;
            case ID ->
                heading.words().stream().anyMatch(Vocabulary.hints("notOrder")::contains)
                        ? EXCLUDED
                        : heading.hints("order")
                                        && (heading.hints("number")
                                                || heading.words().size() == 1)
                                ? HINTED
                                : SILENT;
            default -> EXCLUDED;
        };
    }

    private static double ofDate(Heading heading, ColumnRole role) {
        boolean start = heading.hints("start");
        boolean ended = heading.hints("ended") && !start;
        ColumnRole named = Stream.of(ColumnRole.REQUESTED, ColumnRole.PROMISED, ColumnRole.DELIVERED)
                .filter(other -> heading.rank(other) < Vocabulary.GUESS)
                .findFirst()
                .orElse(
                        !start && (heading.hints("due") || heading.hints("planned"))
                                ? ColumnRole.PROMISED
                                : ended
                                        ? ColumnRole.DELIVERED
                                        : start || heading.hints("asked") ? ColumnRole.REQUESTED : null);
        if (role == ColumnRole.PROMISED
                && named == ColumnRole.DELIVERED
                && heading.hints("endedOrDue")
                && !heading.hints("notEstimated")
                && !heading.hints("otherDate")) {
            return LAST_RESORT;
        }
        if (heading.hints("otherDate") || named != null && named != role) {
            return EXCLUDED;
        }
        return named == null
                ? SILENT
                : start || role == ColumnRole.PROMISED && !ended && !heading.hints("due") ? GUESSED : HINTED;
    }
}
