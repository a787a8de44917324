package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.lltq.shop.regression.Residuals;

/** A distribution of the working days until an order is done. */
public final class Forecast {
    /** The chances at which a shop might promise. */
    public static final List<Double> LEVELS = List.of(0.5, 0.8, 0.9, 0.95);

    /** The forecast of an order that is known to be done. */
    public static final Forecast DONE = new Forecast(new double[] {0}, new double[] {1}, 1);

    private static final double SLACK = 1e-9;

    private final double[] days;
    private final double[] chances;

    private final double certainty;

    /** Takes the days in rising order, their chances, and the highest chance that it may state. */
    Forecast(double[] days, double[] chances, double certainty) {
        this.days = days;
        this.chances = chances;
        this.certainty = certainty;
    }

    /** Takes the days in rising order. */
    static Forecast ofEquallyLikely(double[] outcomes, double certainty) {
        double[] days = new double[outcomes.length];
        double[] chances = new double[outcomes.length];
        int last = -1;
        for (double day : outcomes) {
            if (last < 0 || day > days[last]) {
                days[++last] = day;
            }
            chances[last] += 1.0 / outcomes.length;
        }
        return new Forecast(Arrays.copyOf(days, last + 1), Arrays.copyOf(chances, last + 1), certainty);
    }

    /** Returns the forecast whose chance of each date is a rising function of this one's. The last date stays certain. */
    Forecast recalibrated(DoubleUnaryOperator ofChance) {
        double[] changed = new double[days.length];
        double sum = 0;
        double before = 0;
        for (int i = 0; i < days.length; i++) {
            sum += chances[i];
            double after = i == days.length - 1 ? 1 : ofChance.applyAsDouble(sum);
            changed[i] = after - before;
            before = after;
        }
        return new Forecast(days, changed, certainty);
    }

    public double onTime(double promised) {
        double sum = 0;
        for (int i = 0; i < days.length; i++) {
            if (days[i] > promised + SLACK) {
                return Math.min(certainty, sum);
            }
            sum += chances[i];
        }
        return certainty;
    }

    /** Tells whether a promise holds with this chance, or as surely as this forecast can say. */
    public boolean holds(double promised, double chance) {
        return onTime(promised) >= Math.min(chance, certainty) - SLACK;
    }

    /** Returns the mean of a function of the days late, which are 0 for an order on time. */
    public double expect(double promised, DoubleUnaryOperator ofDaysLate) {
        double sum = 0;
        double late = 0;
        for (int i = days.length - 1; i >= 0 && days[i] > promised + SLACK; i--) {
            sum += chances[i] * ofDaysLate.applyAsDouble(days[i] - promised);
            late += chances[i];
        }
        return sum + Math.max(0, 1 - late) * ofDaysLate.applyAsDouble(0);
    }

    /** Returns the fewest days that hold with this chance. */
    public double daysFor(double chance) {
        int at = 0;
        for (double sum = chances[0]; sum < chance - SLACK && at < days.length - 1; sum += chances[at]) {
            at++;
        }
        return days[at];
    }

    /** Returns so many equally likely days, rising. */
    double[] outcomes(int count) {
        return Residuals.points(at -> days[at], chances, count);
    }
}
