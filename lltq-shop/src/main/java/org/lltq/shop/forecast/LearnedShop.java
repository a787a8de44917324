package org.lltq.shop.forecast;

import java.time.LocalDate;
import java.util.Optional;
import org.lltq.shop.floor.OutlierBounds;

/**
 * What a shop's orders had taught by the end of a day.
 *
 * @param range empty until there are orders enough
 * @param shortLog present if the log is too short to have seen its slow orders go out
 */
public record LearnedShop(
        LocalDate through,
        WorkEstimator work,
        OutlierBounds bounds,
        Forecaster forecaster,
        ExpressForecaster express,
        ShippingHabit habit,
        Optional<UsualRange> range,
        Optional<ShortLog> shortLog,
        LearnedDemand demand) {}
