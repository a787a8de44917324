package com.example.window;

import org.lltq.api.spi.Axis;
import org.lltq.api.spi.Search;
import org.lltq.api.spi.SearchHeuristic;

/** Searches two steps to either side of the choice at the next smaller backlog. */
public final class WindowHeuristic implements SearchHeuristic {
    @Override
    public String name() {
        return "window";
    }

    @Override
    public Axis axis() {
        return Axis.BACKLOG;
    }

    @Override
    public int choose(Search search) {
        int previous = search.previousOr(-1);
        if (previous < 0) {
            return search.best(search.shortest(), search.longest());
        }
        return search.best(previous - 2 * search.step(), previous + 2 * search.step());
    }
}
