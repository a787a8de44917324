package org.lltq.shop.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lltq.api.Estimate;

/** A number of a fitted scenario, with where it came from; only some fitted ones have an interval. */
public record FittedNumber(Estimate estimate, Origin origin) {
    /** Where a number came from. */
    public enum Origin {
        FITTED,
        GIVEN,
        ASSUMED
    }

    public static FittedNumber of(double value, Origin origin) {
        return new FittedNumber(new Estimate(value, Double.NaN, Double.NaN), origin);
    }

    public static FittedNumber fitted(Estimate estimate) {
        return new FittedNumber(estimate, Origin.FITTED);
    }

    public double value() {
        return estimate.value();
    }

    /** Returns the value if it was fitted, and NaN otherwise. */
    public double told() {
        return origin == Origin.FITTED ? value() : Double.NaN;
    }

    /** Returns the value as a scenario keeps it: an assumed one to three digits, and any other to six. */
    public double kept() {
        return new BigDecimal(value(), new MathContext(origin == Origin.ASSUMED ? 3 : 6)).doubleValue();
    }

    FittedNumber times(double factor) {
        return new FittedNumber(
                new Estimate(factor * value(), factor * estimate.low(), factor * estimate.high()), origin);
    }
}
