package org.lltq.shop.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The chance of winning as it is now. Old quotes fade, and if the market has changed at some point, the quotes before it
 * keep only what they say of the curve's shape and of how classes differ.
 *
 * <p>A change is looked for at a ladder of points, counted back from the latest quote, and is believed where it raises the
 * marginal likelihood enough; one that was believed before need only not lower it. If the quotes after it show a further change, those before the first are dropped.
 *
 * @param firstSinceChange the position of the first quote after the last change; 0 if there was none
 * @param cases as they were weighted and marked for the model
 */
record RecentWins(WinModel model, List<WinCase> cases, int firstSinceChange) {
    /** Weights halve with so many later quotes, or a half year's if those are more. */
    private static final double HALF_LIFE_QUOTES = 1000;

    private static final int HALF_LIVES_KEPT = 4;
    private static final int MOST_QUOTES = 12_000;
    private static final int FEWEST_SINCE_CHANGE = 40;
    private static final double LADDER_STEP = 1.6;

    /** Odds of about 400 to 1, since many points are tried, week after week. */
    private static final double CONVINCING = 6;

    /** Fits quotes in order of request. The {@code beliefs} are made-up cases that stand for the scenario's own curves.
     * {@code believedChange} is the position of the first quote after a change that was found earlier, or 0. */
    static RecentWins of(
            List<WinCase> quotes,
            List<WinCase> beliefs,
            int classes,
            double usualLead,
            double quotesPerHalfYear,
            int believedChange) {
        double halfLife = Math.max(HALF_LIFE_QUOTES, quotesPerHalfYear);
        int from = (int) Math.max(0, quotes.size() - Math.min(MOST_QUOTES, HALF_LIVES_KEPT * halfLife));
        List<WinCase> all = new ArrayList<>(beliefs);
        all.addAll(quotes.subList(from, quotes.size()));
        int oldest = beliefs.size();
        List<WinCase> faded = IntStream.range(0, all.size())
                .mapToObj(at -> all.get(at)
                        .weighted(all.get(at).weight() * Math.pow(0.5, (all.size() - Math.max(at, oldest)) / halfLife)))
                .toList();
        WinModel steady = WinModel.of(faded, classes, usualLead);
        // A change that is not allowed for flattens the curve, and would hide in the exponential shape.
        RecentWins unchanged = new RecentWins(
                steady.shape == WinModel.Shape.CURVE
                        ? steady
                        : WinModel.of(faded, classes, usualLead, WinModel.Shape.CURVE),
                faded,
                0);
        RecentWins found = believedChange > from
                ? unchanged.changedAt(believedChange - from + oldest).sharpened(oldest)
                : unchanged;
        if (found == unchanged || found.model.evidence() < unchanged.model.evidence()) {
            found = unchanged.withChange(oldest);
        }
        int first = found.firstSinceChange;
        if (first == 0) {
            return new RecentWins(steady, faded, 0);
        }
        List<WinCase> since = faded.subList(first, faded.size());
        RecentWins again = new RecentWins(found.model.refit(since), since, 0).withChange(FEWEST_SINCE_CHANGE);
        List<WinCase> marked = (again.firstSinceChange > 0 ? again : found).cases;
        return new RecentWins(
                WinModel.of(marked, classes, usualLead), marked, first + again.firstSinceChange - oldest + from);
    }

    /** Returns the cases since the last change. */
    List<WinCase> current() {
        return cases.stream().filter(quote -> !quote.earlier()).toList();
    }

    private RecentWins withChange(int earliest) {
        return DoubleStream.iterate(
                        FEWEST_SINCE_CHANGE,
                        since -> since < cases.size() - earliest + FEWEST_SINCE_CHANGE,
                        since -> since * LADDER_STEP)
                .mapToInt(since -> (int) Math.max(Math.max(1, earliest), cases.size() - since))
                .filter(first -> cases.size() - first >= FEWEST_SINCE_CHANGE)
                .mapToObj(this::changedAt)
                .max(Comparator.comparingDouble(tried -> tried.model.evidence()))
                .map(best -> best.sharpened(earliest))
                .filter(best -> best.model.evidence() > model.evidence() + CONVINCING)
                .orElse(this);
    }

    /** Moves the change to the point that parts the quotes best between this model's two markets. */
    private RecentWins sharpened(int earliest) {
        int best = firstSinceChange;
        double most = Double.NEGATIVE_INFINITY;
        double gain = 0;
        for (int at = cases.size() - 1; at >= Math.max(1, earliest); at--) {
            WinCase now = cases.get(at).marked(false);
            gain += now.logLikelihood(model.chance(now)) - now.logLikelihood(model.chance(now.marked(true)));
            if (gain > most && cases.size() - at >= FEWEST_SINCE_CHANGE) {
                most = gain;
                best = at;
            }
        }
        return best == firstSinceChange ? this : changedAt(best);
    }

    private RecentWins changedAt(int first) {
        List<WinCase> marked = IntStream.range(0, cases.size())
                .mapToObj(at -> cases.get(at).marked(at < first))
                .toList();
        return new RecentWins(model.refit(marked), marked, first);
    }
}
