package org.lltq.shop;

import java.util.List;
import org.lltq.api.Scenario;

/**
 * A shop as its log tells it.
 *
 * @param scenario ready for a {@link Planner}, or to change with its builder
 * @param caveats what the log cannot tell, and the rows that look wrong, in plain words
 */
public record FittedShop(Scenario scenario, List<String> caveats) {
    /** Copies the list. */
    public FittedShop {
        caveats = List.copyOf(caveats);
    }
}
