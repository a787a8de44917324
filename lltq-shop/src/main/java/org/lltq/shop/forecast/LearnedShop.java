package org.lltq.shop.forecast;

import java.time.LocalDate;
import java.util.Optional;
import org.lltq.shop.floor.OutlierBounds;

/**
 * What a shop's orders had taught by the end of a day.
 *
 * @param range empty until there are orders enough
 * @param wonOnly whether its losses were not written down, so that it says nothing of winning
 */
public record LearnedShop(
        LocalDate through,
        WorkEstimator work,
        OutlierBounds bounds,
        Forecaster forecaster,
        ShippingHabit habit,
        Optional<UsualRange> range,
        boolean wonOnly) {}
