package org.lltq.engine.fit;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.BooleanArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.lltq.api.Shop;
import org.lltq.api.log.LoggedQuote;
import org.lltq.api.log.Outcome;
import org.lltq.api.log.QuoteLog;
import org.lltq.engine.history.History;

/** The decided quotes of a log as columns, in order of request. */
final class Sample {
    final int[] segment;
    final boolean[] won;
    /** In working days; NaN if unknown. */
    final double[] lead;
    /** The eventual lateness of a won order; NaN for any other quote, which leaves the reputation as it is. */
    final double[] lateness;
    /** The day of the request, counted from the first. */
    final int[] day;

    Sample(QuoteLog log, Shop calendar, Segments segments, History history) {
        IntArrayList segmentColumn = new IntArrayList();
        BooleanArrayList wonColumn = new BooleanArrayList();
        DoubleArrayList leadColumn = new DoubleArrayList();
        DoubleArrayList latenessColumn = new DoubleArrayList();
        IntArrayList dayColumn = new IntArrayList();
        boolean deliveries = history.orders().stream().anyMatch(order -> !order.isOpen());
        LocalDate first = log.quotes().get(0).requested();
        int order = 0;
        for (LoggedQuote quote : log.quotes()) {
            boolean isWon = quote.outcome() == Outcome.WON;
            if (isWon || quote.outcome() == Outcome.LOST) {
                segmentColumn.add(segments.indexOf(quote));
                wonColumn.add(isWon);
                leadColumn.add(quote.lead(calendar));
                latenessColumn.add(isWon && deliveries ? history.lateness(order++) : Double.NaN);
                dayColumn.add(
                        first == null || quote.requested() == null
                                ? 0
                                : calendar.workingDaysBetween(first, quote.requested()));
            }
        }
        segment = segmentColumn.toArray();
        won = wonColumn.toArray();
        lead = leadColumn.toArray();
        lateness = latenessColumn.toArray();
        day = dayColumn.toArray();
    }

    int size() {
        return won.length;
    }

    /** Returns the tardiness index that each quote met, in working days. */
    double[] reputations(double smoothing) {
        double[] met = new double[size()];
        double reputation = 0;
        for (int row = 0; row < met.length; row++) {
            met[row] = reputation;
            if (!Double.isNaN(lateness[row])) {
                reputation = smoothing * lateness[row] + (1 - smoothing) * reputation;
                // A long run of kept promises would otherwise reach slow subnormal numbers.
                reputation = reputation < 1e-30 ? 0 : reputation;
            }
        }
        return met;
    }

    /** Returns the rows before {@code end} that have a lead time, of one segment or, for −1, of all. */
    int[] rows(int ofSegment, int end) {
        return IntStream.range(0, end)
                .filter(row -> (ofSegment < 0 || segment[row] == ofSegment) && !Double.isNaN(lead[row]))
                .toArray();
    }
}
