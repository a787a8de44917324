package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;

/** The paper's ODP. */
public final class OrderSizeHeuristic extends PureHeuristic {
    public OrderSizeHeuristic() {
        super("odp", Axis.ORDER_SIZE, "Never shorter than for the next smaller order (Slotnick 2013)");
    }

    @Override
    public int choose(Search search) {
        return search.best(search.previousOr(search.shortest()), search.longest());
    }
}
