package org.lltq.shop.orders;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What one line of an order is for. The lines of an order are made side by side, each by the {@link Operation}s that name its position.
 *
 * @param price of the whole line
 */
public record LineItem(Item item, OptionalDouble price) {
    /** The most lines that an order may have. */
    public static final int MOST = 50;

    /** Refuses null. */
    public LineItem {
        Objects.requireNonNull(item);
        Objects.requireNonNull(price);
    }
}
