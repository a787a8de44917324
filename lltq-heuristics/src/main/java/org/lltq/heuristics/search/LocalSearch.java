package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;

/**
 * Keeps the choice from the next better reputation while it beats both its neighbours, and otherwise searches in full.
 *
 * <p>Along reputation the optimum seldom moves, so this tries about three lead times in a state. It errs only where a
 * distant peak overtakes one that is still a peak; nothing is guaranteed.
 */
public final class LocalSearch extends PureHeuristic {
    public LocalSearch() {
        super("local", Axis.REPUTATION, "Keeps the previous choice while it beats its neighbours");
    }

    @Override
    public int choose(Search search) {
        int previous = search.previousOr(-1);
        if (previous >= 0 && search.best(previous - search.step(), previous + search.step()) == previous) {
            return previous;
        }
        return search.best(search.shortest(), search.longest());
    }
}
