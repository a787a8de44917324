package org.lltq.shop;

import org.lltq.api.InvalidInputException;
import org.lltq.api.Shop;
import org.lltq.message.Message;
import org.lltq.message.refusal.Refusal;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.backtest.Backtester;
import org.lltq.shop.fit.Fit;
import org.lltq.shop.fit.FitInputs;
import org.lltq.shop.fit.ScenarioFitter;
import org.lltq.shop.orders.BacktestResult;
import org.lltq.shop.orders.OrderLog;

/** Fits scenarios to logs, and tries dates on them. A mistake in the input throws {@link InvalidInputException}. */
public final class Shops {
    private Shops() {}

    /**
     * Fits a log, and assumes what no log holds, such as the penalty for a late day.
     *
     * @param shop gives the calendar, and the work centres or else the hours a day; the fit chooses the unit
     */
    public static FittedShop fit(OrderLog log, Shop shop) {
        return fit(log, FitInputs.of(shop));
    }

    /**
     * Fits a log, given what a working day late costs.
     *
     * @param margin the share of a price that the shop keeps
     */
    public static FittedShop fit(OrderLog log, Shop shop, double penaltyPerDay, double margin) {
        return fit(
                log,
                FitInputs.of(shop)
                        .with(FitInputs.Key.PENALTY_PER_DAY, penaltyPerDay)
                        .with(FitInputs.Key.MARGIN, margin));
    }

    private static FittedShop fit(OrderLog log, FitInputs givens) {
        Fit fit = new ScenarioFitter(log, givens).fit();
        return new FittedShop(
                fit.scenario("Fitted shop"),
                fit.caveats().stream().map(Message::toString).toList());
    }

    /**
     * Replays a log, and tells how often the dates that lltq would have given held. Each is forecast from what was known on its
     * day. Orders without a request date are passed over, and a log with too few deliveries to score any is refused.
     *
     * @param shop as it is given to {@link #fit(OrderLog, Shop)}, since a fitted one already knows how the log ends
     */
    public static BacktestResult backtest(OrderLog log, Shop shop) {
        Backtest backtest = Backtester.run(log, shop);
        if (backtest.trials().isEmpty()) {
            throw Refusal.of(Backtest.nothingScored());
        }
        return backtest.result();
    }
}
