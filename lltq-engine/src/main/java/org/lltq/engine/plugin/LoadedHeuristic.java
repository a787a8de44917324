package org.lltq.engine.plugin;

import org.lltq.api.InvalidInputException;
import org.lltq.api.State;
import org.lltq.api.spi.Axis;
import org.lltq.api.spi.SearchHeuristic;

/** A search heuristic with the answers that the engine asks of it only once. */
public record LoadedHeuristic(SearchHeuristic plugin, String name, Axis axis, boolean isPure) {
    public static LoadedHeuristic of(SearchHeuristic plugin) {
        return new LoadedHeuristic(
                plugin,
                PluginFailures.ask(plugin, "name()", plugin::name),
                PluginFailures.ask(plugin, "axis()", plugin::axis),
                PluginFailures.ask(plugin, "isPure()", plugin::isPure));
    }

    public InvalidInputException failedIn(State state, Throwable cause) {
        return PluginFailures.failure(plugin, name, state, cause);
    }
}
