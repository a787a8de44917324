package org.lltq.api;

/**
 * A plugin that the engine found.
 *
 * @param name what selects it
 * @param kind which interface it implements
 * @param source the jar or folder that its class came from
 * @param description its own one-line account; may be empty
 */
public record PluginInfo(String name, Kind kind, String source, String description) {
    /** The interfaces that a plugin can implement. */
    public enum Kind {
        /** A {@link org.lltq.api.spi.SearchHeuristic}. */
        HEURISTIC,
        /** A {@link org.lltq.api.spi.QuotingRule}. */
        RULE,
        /** A {@link org.lltq.api.spi.ModelVariant}. */
        MODEL,
        /** A {@link org.lltq.api.spi.Connector}. */
        CONNECTOR
    }
}
