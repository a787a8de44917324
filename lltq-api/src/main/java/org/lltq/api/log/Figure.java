package org.lltq.api.log;

import org.lltq.api.Estimate;

/** A number of a fitted scenario, with where it came from; only some fitted ones have an interval. */
public record Figure(Estimate estimate, Origin origin) {
    /** Where a number came from. */
    public enum Origin {
        FITTED,
        GIVEN,
        ASSUMED
    }

    public static Figure of(double value, Origin origin) {
        return new Figure(new Estimate(value, Double.NaN, Double.NaN), origin);
    }

    public static Figure fitted(Estimate estimate) {
        return new Figure(estimate, Origin.FITTED);
    }

    public double value() {
        return estimate.value();
    }

    /** Returns the value if the log told it, and NaN otherwise. */
    public double told() {
        return origin == Origin.FITTED ? value() : Double.NaN;
    }
}
