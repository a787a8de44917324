package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

/** The paper's ODP. */
public final class OrderSizeHeuristic implements SearchHeuristic {
    @Override
    public String name() {
        return "odp";
    }

    @Override
    public String description() {
        return "Never shorter than for the next smaller order (Slotnick 2013)";
    }

    @Override
    public Axis axis() {
        return Axis.ORDER_SIZE;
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
