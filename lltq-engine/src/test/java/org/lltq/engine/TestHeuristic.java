package org.lltq.engine;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

/** A heuristic made of a function. */
record TestHeuristic(Axis axis, boolean isPure, java.util.function.ToIntFunction<Search> choice)
        implements SearchHeuristic {
    TestHeuristic(Axis axis, java.util.function.ToIntFunction<Search> choice) {
        this(axis, false, choice);
    }

    @Override
    public String name() {
        return "test";
    }

    @Override
    public int choose(Search search) {
        return choice.applyAsInt(search);
    }
}
