package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;

/** The paper's TDP. */
public final class ReputationHeuristic extends PureHeuristic {
    public ReputationHeuristic() {
        super("tdp", Axis.REPUTATION, "Never longer than for the next better reputation (Slotnick 2013)");
    }

    @Override
    public int choose(Search search) {
        return search.best(search.shortest(), search.previousOr(search.longest()));
    }
}
