package org.lltq.engine.plugin;

import org.lltq.api.InvalidInputException;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.SearchHeuristic;

/** A search heuristic with the answers that the engine asks of it only once. */
public record Heuristic(SearchHeuristic plugin, String name, Axis axis, boolean isPure) {
    public static Heuristic of(SearchHeuristic plugin) {
        return new Heuristic(
                plugin,
                Blame.ask(plugin, "name()", plugin::name),
                Blame.ask(plugin, "axis()", plugin::axis),
                Blame.ask(plugin, "isPure()", plugin::isPure));
    }

    public InvalidInputException failedIn(State state, Throwable cause) {
        return Blame.failure(plugin, name, state, cause);
    }
}
