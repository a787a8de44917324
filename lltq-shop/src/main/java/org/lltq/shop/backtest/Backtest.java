package org.lltq.shop.backtest;

import java.util.List;
import java.util.Optional;
import org.lltq.message.Message;
import org.lltq.shop.forecast.Forecast;
import org.lltq.shop.forecast.ForecastTrainer;
import org.lltq.shop.forecast.Forecaster;
import org.lltq.shop.forecast.ShippingHabit;
import org.lltq.shop.orders.BacktestResult;
import org.lltq.shop.orders.BacktestResult.Level;
import org.lltq.shop.orders.Order;
import org.lltq.shop.regression.Statistics;

/**
 * How the dates that lltq would have given turned out. Lead times are in working days.
 *
 * @param trials the orders scored, in order of request
 * @param skipped orders of the last three quarters that could not be scored: too early to forecast, or still open
 * @param own the shop's own promises on the same orders, if the log has them
 * @param habit what the latest deliveries on their promised day were taken to mean
 */
public record Backtest(List<Trial> trials, int skipped, Optional<Own> own, ShippingHabit habit) {
    /** The backtest of a log whose dates cannot be tried. */
    public static final Backtest NONE = new Backtest(List.of(), 0, Optional.empty(), ShippingHabit.WHEN_READY);

    /** The chances that are tried, rising. */
    public static final List<Double> CHANCES = List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95);
    /** The chances at which a shop might promise. */
    public static final List<Double> LEVELS = Forecast.LEVELS;

    /**
     * One order.
     *
     * @param leadDays the forecast for each of {@link #CHANCES}
     * @param tookDays infinite if it was never delivered, and all those dates have passed
     */
    public record Trial(Order order, double[] leadDays, double tookDays, Forecaster.Basis basis) {}

    /**
     * The share of the shop's own promises that held, and their mean lead time.
     *
     * @param statedChance the mean chance that lltq would have given them
     * @param deliveredOnTheDay the share delivered exactly on the promised day
     */
    public record Own(
            int orders, double coverage, double meanLeadTimeDays, double statedChance, double deliveredOnTheDay) {}

    /** Says why a backtest has no trials. */
    public static Message nothingScored() {
        return Message.of("nothingScored", ForecastTrainer.FEWEST_DELIVERIES);
    }

    public BacktestResult result() {
        return new BacktestResult(
                trials.size(),
                skipped,
                LEVELS.stream().map(this::level).toList(),
                own.map(kept -> new Level(kept.statedChance, kept.coverage, kept.meanLeadTimeDays)),
                habit != ShippingHabit.WHEN_READY);
    }

    public double shareByLikeOrders() {
        return Statistics.share(trials, trial -> trial.basis == Forecaster.Basis.LIKE_ORDERS);
    }

    public Level level(double chance) {
        return level(chance, trials);
    }

    public static Level level(double chance, List<Trial> among) {
        int at = CHANCES.indexOf(chance);
        return new Level(
                chance,
                Statistics.share(among, trial -> trial.tookDays <= trial.leadDays[at] + 1e-9),
                among.stream()
                        .mapToDouble(trial -> trial.leadDays[at])
                        .average()
                        .orElse(Double.NaN));
    }
}
