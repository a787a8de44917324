package org.lltq.heuristics.search;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.SearchHeuristic;

/** A heuristic that decides from what its search tells it, and from nothing else. */
abstract class PureHeuristic implements SearchHeuristic {
    private final String name;
    private final Axis axis;
    private final String description;

    PureHeuristic(String name, Axis axis, String description) {
        this.name = name;
        this.axis = axis;
        this.description = description;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Axis axis() {
        return axis;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final boolean isPure() {
        return true;
    }
}
