package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;

/** The paper's BDP. */
public final class BacklogHeuristic extends PureHeuristic {
    public BacklogHeuristic() {
        super("bdp", Axis.BACKLOG, "Never shorter than for the next smaller backlog (Slotnick 2013)");
    }

    @Override
    public int choose(Search search) {
        return search.best(search.previousOr(search.shortest()), search.longest());
    }
}
