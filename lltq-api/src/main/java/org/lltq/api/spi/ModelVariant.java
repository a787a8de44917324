package org.lltq.api.spi;

import org.lltq.api.ModelEquations;

/**
 * A plugin that changes the model, chosen by the scenario key {@code model}. Give it a {@link #name()}, and override any of
 * {@link #patience}, {@link #priceResponse}, {@link #trust}, {@link #penalty} and {@link #nextReputation}. Anything added later will be a default
 * method.
 */
public interface ModelVariant extends ModelEquations {
    /** Returns one line for the list of plugins. */
    default String description() {
        return "";
    }
}
