package org.lltq.shop.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lltq.api.Distribution;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;

/** A distribution of the working days from a request to its delivery. */
public final class Forecast {
    private static final double SLACK = 1e-9;

    private final double[] days;
    private final double[] chances;

    /** Takes the days in rising order, and their chances. */
    Forecast(double[] days, double[] chances) {
        this.days = days;
        this.chances = chances;
    }

    /** Goes by the scenario alone: the walk, the time to answer, and the slip that those two do not explain. */
    public static Forecast byScenario(Scenario scenario, RouteTiming walk) {
        Shop shop = scenario.shop().orElseThrow();
        Distribution slip = scenario.slip();
        int[] slips = IntStream.rangeClosed(slip.min(), slip.max())
                .filter(value -> slip.weight(value) > 0)
                .toArray();
        double centre =
                walk.quoted() + shop.workflow().daysToAnswer() - shop.workflow().explainedSlipDays();
        return new Forecast(
                Arrays.stream(slips)
                        .mapToDouble(value -> Math.max(0, centre + shop.days(value)))
                        .toArray(),
                Arrays.stream(slips).mapToDouble(slip::probability).toArray());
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
        return new Forecast(days, changed);
    }

    public double onTime(double promised) {
        double sum = 0;
        for (int i = 0; i < days.length; i++) {
            if (days[i] > promised + SLACK) {
                return sum;
            }
            sum += chances[i];
        }
        return 1;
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

    public double mean() {
        return expect(0, late -> late);
    }
}
