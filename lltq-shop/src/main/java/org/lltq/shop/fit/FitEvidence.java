package org.lltq.shop.fit;

import java.util.List;
import java.util.Optional;

/**
 * What a reader needs to judge a fit. Points are (x, y) pairs.
 *
 * @param reputation the tardiness index against working days since the first request
 * @param check on later quotes, if there are enough
 */
public record FitEvidence(List<Curve> curves, List<List<Double>> reputation, Optional<Check> check) {
    /** Win rate against lead time: as observed in groups of similar lead time, and as fitted. */
    public record Curve(String customer, List<List<Double>> observed, List<List<Double>> fitted) {}

    /**
     * A fit of the earlier quotes, tried on the later ones.
     *
     * @param groups observed against predicted win rate
     * @param brier the mean squared error of the predictions, and {@code flatBrier} that of the earlier win rate alone
     */
    public record Check(
            int earlier,
            int later,
            double predictedWinRate,
            double observedWinRate,
            double brier,
            double flatBrier,
            List<List<Double>> groups) {}
}
