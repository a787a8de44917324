package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

/** The paper's BDP. */
public final class BacklogHeuristic implements SearchHeuristic {
    @Override
    public String name() {
        return "bdp";
    }

    @Override
    public String description() {
        return "Never shorter than for the next smaller backlog (Slotnick 2013)";
    }

    @Override
    public Axis axis() {
        return Axis.BACKLOG;
    }

    @Override
    public int choose(Search search) {
        return search.best(search.previousOr(search.shortest()), search.longest());
    }

    @Override
    public boolean isPure() {
        return true;
    }
}
