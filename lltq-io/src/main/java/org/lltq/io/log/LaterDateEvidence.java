package org.lltq.io.log;

import java.util.Arrays;
import java.util.Optional;
import org.lltq.message.Message;

/** What the promise and the delivery have in common: they come after the request. */
abstract class LaterDateEvidence extends RoleEvidence {
    LaterDateEvidence(ColumnRole role, Message wording, ColumnMapping mapping) {
        super(role, wording, mapping);
    }

    /** Tells whether it matters which of two columns is taken. */
    static boolean differ(SampleColumn one, SampleColumn other) {
        long same = Arrays.stream(one.daysAfter(other)).filter(gap -> gap == 0).count();
        return same < Sample.NEARLY_ALL * one.dates().length;
    }

    final double[] daysAfterRequest(SampleColumn column) {
        return mapping.column(ColumnRole.REQUESTED).map(column::daysAfter).orElse(new double[0]);
    }

    @Override
    Optional<String> objection(SampleColumn column) {
        return when(Sample.share(daysAfterRequest(column), gap -> gap < 0) > 0.5, "beforeRequest")
                .or(() -> isUsual(column) ? Optional.empty() : sameAsRequest(column));
    }

    @Override
    Optional<String> suspicion(SampleColumn taken) {
        return when(Sample.share(daysAfterRequest(taken), gap -> gap < 0) > Sample.MANY, "beforeRequest")
                .or(() -> sameAsRequest(taken));
    }

    private Optional<String> sameAsRequest(SampleColumn column) {
        return when(Sample.share(daysAfterRequest(column), gap -> gap == 0) >= Sample.NEARLY_ALL, "sameAsRequest");
    }

    /** Tells whether most orders have this date on the day of their request. */
    final boolean isWithRequest(SampleColumn column) {
        return Sample.share(daysAfterRequest(column), gap -> gap <= 0) > Sample.MOST;
    }
}
