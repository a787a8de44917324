package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

/** The paper's TDP. */
public final class ReputationHeuristic implements SearchHeuristic {
    @Override
    public String name() {
        return "tdp";
    }

    @Override
    public String description() {
        return "Never longer than for the next better reputation (Slotnick 2013)";
    }

    @Override
    public Axis axis() {
        return Axis.REPUTATION;
    }

    @Override
    public int choose(Search search) {
        return search.best(search.shortest(), search.previousOr(search.longest()));
    }

    @Override
    public boolean isPure() {
        return true;
    }
}
