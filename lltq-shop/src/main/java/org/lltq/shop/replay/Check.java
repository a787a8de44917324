package org.lltq.shop.replay;

import java.util.stream.DoubleStream;

/** Whether replaying today's way of quoting gives what really happened. */
public record Check(Figures logged, Figures replayed) {
    /** How far a replay may be from its log and still agree: in points for a share, and as a share of any other figure. */
    private static final double TOLERANCE = 0.05;

    /** From so many tolerances on, the replay is of some other shop. */
    private static final double FAILURE = 3;

    /** How close the two are. */
    public enum Verdict {
        AGREES,
        ROUGH,
        FAILS
    }

    public Verdict verdict() {
        double widest = DoubleStream.of(
                        replayed.leadDays() / logged.leadDays() - 1,
                        replayed.shareWon() - logged.shareWon(),
                        replayed.promisesKept() - logged.promisesKept(),
                        replayed.revenue() / logged.revenue() - 1)
                .filter(Double::isFinite)
                .map(Math::abs)
                .reduce(0, Math::max);
        return widest <= TOLERANCE ? Verdict.AGREES : widest <= FAILURE * TOLERANCE ? Verdict.ROUGH : Verdict.FAILS;
    }
}
