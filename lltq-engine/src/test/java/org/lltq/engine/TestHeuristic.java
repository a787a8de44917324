package org.lltq.engine;

import java.util.function.ToIntFunction;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

/** A heuristic made of a function. */
record TestHeuristic(Axis axis, boolean isPure, ToIntFunction<Search> choice) implements SearchHeuristic {
    TestHeuristic(ToIntFunction<Search> choice) {
        this(Axis.BACKLOG, choice);
    }

    TestHeuristic(Axis axis, ToIntFunction<Search> choice) {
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
